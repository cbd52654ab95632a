// Each element that is used, with its field, in the order of the schemas. Reading, writing and the paths of faults follow from this.
import type { MessageKind } from "./codes";
import { digits, group, leaf, list, type Group, type Part } from "./layout";

const HEAD: readonly Part[] = [
  group("MessageHeader", [
    group("MessageReference", [
      leaf("MessageType", "kind", "text"),
      leaf("MessageTypeVersion", "version", "text"),
      leaf("MessageIdentifier", "messageId", "text"),
      leaf("MessageDateTime", "sentAt", "time"),
    ]),
    digits("Sender", "sender", 4),
    digits("Recipient", "recipient", 4),
  ]),
  leaf("MessageStatus", "status", "ordinal"),
  list(
    "TransportOperationalIdentifiers",
    "identifiers",
    [
      leaf("ObjectType", "objectType", "code"),
      digits("Company", "company", 4),
      leaf("Core", "core", "code"),
      digits("Variant", "variant", 2),
      leaf("TimetableYear", "timetableYear", "whole"),
      leaf("StartDate", "startDate", "day"),
    ],
    { aliases: ["PlannedTransportIdentifiers"] },
  ),
  group("OperationalTrainNumberIdentifier", [
    leaf("OperationalTrainNumber", "trainNumber", "text"),
    leaf("ScheduledTimeAtHandover", "handoverAt", "time"),
    leaf("ScheduledDateTimeAtTransfer", "transferAt", "time", { aliases: ["ScheduledTimeAtTransfer"] }),
  ]),
];

const END: readonly Part[] = [
  leaf("CountryCodeISO", "country", "code"),
  digits("LocationPrimaryCode", "primaryCode", 5),
  leaf("PrimaryLocationName", "name", "text"),
  leaf("BookedLocationDateTime", "time", "time", {
    aliases: ["ReferencedLocationDateTime", "ReferenceLocationDateTime"],
  }),
];
const ORIGIN = group("JourneySectionOrigin", END, { field: "origin" });
const DESTINATION = group("JourneySectionDestination", END, { field: "destination" });
const RESPONSIBILITY = group("ResponsibilityActualSection", [
  digits("ResponsibleRU", "responsibleRu", 4),
  digits("ResponsibleIM", "responsibleIm", 4),
]);

const trainData = (afterBrakeType: readonly Part[] = []): Part[] => [
  leaf("TrainType", "train.trainType", "ordinal"),
  leaf("TrainWeight", "train.weightTonnes", "whole"),
  leaf("TrainLength", "train.lengthMetres", "whole"),
  digits("TrainCC_System", "train.protectionSystems", 2, { repeats: true }),
  leaf("TrainRadioSystem", "train.radioSystems", "ordinal", { repeats: true }),
  leaf("TrainMaxSpeed", "train.maxSpeedKmh", "whole"),
  leaf("MaxAxleWeight", "train.maxAxleLoadTonnes", "decimal"),
  leaf("BrakeType", "train.brakeType", "ordinal"),
  ...afterBrakeType,
  leaf("BrakingRatio", "train.brakingRatio", "whole"),
  leaf("BrakeWeight", "train.brakeWeightTonnes", "whole"),
  leaf("NumberOfVehicles", "train.numberOfVehicles", "whole"),
  leaf("NumberOfAxles", "train.numberOfAxles", "whole"),
];

const TRACTION_TYPE = digits("TractionType", "tractionType", 2);
const TRACTION_MODE = leaf("TractionMode", "tractionMode", "ordinal");
const LOCO_TYPE = group(
  "LocoTypeNumber",
  [
    digits("TypeCode1", "typeCode1", 1),
    digits("TypeCode2", "typeCode2", 1),
    digits("CountryCode", "countryCode", 2),
    digits("SeriesNumber", "series", 4),
    digits("SerialNumber", "serial", 3),
    digits("ControlDigit", "controlDigit", 1),
  ],
  { field: "locoType" },
);

const AXLES = leaf("WagonNumberOfAxles", "axles", "whole");
const SPEED = leaf("WagonMaxSpeed", "maxSpeedKmh", "whole");
const LENGTH = leaf("LengthOverBuffers", "lengthOverBuffersCm", "whole", {
  aliases: ["LengthOverBuffer", "WagonLength"],
});
const EMPTY_WEIGHT = leaf("WagonWeightEmpty", "emptyWeightKg", "whole");
const LOAD = leaf("TotalLoadWeight", "loadWeightKg", "whole");
const GAUGE = leaf("NormalLoadingGauge", "loadingGauge", "text");
const EXCEPTIONAL: readonly Part[] = [
  leaf("ExceptionalGaugingProfile", "exceptionalProfile", "text"),
  group("ExceptionalGaugingIdent", [
    digits("IM_Partner", "exceptionalPermitIssuer", 4),
    leaf("ExceptionalGaugingCode", "exceptionalPermit", "text"),
  ]),
];

const FREIGHT_SECTION: readonly Part[] = [
  group("JourneySection", [ORIGIN, DESTINATION, RESPONSIBILITY]),
  group("TrainRunningData", [
    group("TrainRunningTechData", trainData()),
    leaf("ExceptionalGaugingInd", "train.exceptionalGauging", "flag"),
    leaf("DangerousGoodsIndicator", "train.dangerousGoods", "flag"),
  ]),
  list("LocoIdent", "locomotives", [
    TRACTION_TYPE,
    LOCO_TYPE,
    leaf("LocoNumber", "number", "text", { aliases: ["TractionIdent"] }),
    TRACTION_MODE,
    leaf("DriverIndication", "hasDriver", "bit"),
    leaf("TractionPositionInTrain", "afterWagon", "whole"),
  ]),
  leaf("LivestockOrPeopleIndicator", "train.livestockOrPeople", "bit", { aliases: ["LivestockIndicator"] }),
  list("WagonData", "wagons", [
    digits("WagonNumberFreight", "number", 12),
    leaf("WagonTrainPosition", "position", "whole"),
    group(
      "WagonOperationalData",
      [
        leaf("BrakeType", "brakeType", "ordinal"),
        leaf("BrakeWeight", "brakeWeightTonnes", "whole"),
        SPEED,
        ...EXCEPTIONAL,
        digits("RestrictionsDueToLoadOrDamage", "restriction", 2),
        LOAD,
      ],
      { always: true },
    ),
    group("WagonTechData", [LENGTH, AXLES, GAUGE, EMPTY_WEIGHT]),
  ]),
];

const PASSENGER_SECTION: readonly Part[] = [
  group("PassengerJourneySection", [group("PassengerJourneySectionOrigin", [ORIGIN]), DESTINATION, RESPONSIBILITY], {
    aliases: ["JourneySection"],
  }),
  group("PassengerTrainData", [
    ...trainData([leaf("PushPullTrain", "train.pushPull", "flag")]),
    leaf("TiltingFunction", "train.tilting", "flag"),
  ]),
  leaf("UnitCount", "unitKind", "ordinal"),
  leaf("NumberOfUnits", "numberOfUnits", "whole"),
  leaf("DirectionOfDescription", "direction", "ordinal"),
  list("UnitData", "units", [
    leaf("UnitPositionInTrain", "position", "whole"),
    group(
      "UnitIdentification",
      [
        digits("EuropeanVehicleNumber", "vehicleNumbers", 12, { repeats: true }),
        leaf("TrainsetID", "trainsetId", "text"),
        LOCO_TYPE,
        leaf("HauledTypeID", "hauledType", "text"),
      ],
      { always: true },
    ),
    TRACTION_TYPE,
    TRACTION_MODE,
    leaf("PoweredLocomotiveOrTrainset", "powered", "flag"),
    leaf("DriverIndication", "hasDriver", "flag"),
    group("PassengerUnitRestriction", [
      group("PassengerTransportRestriction", [digits("TransportRestrictionCode", "restriction", 2)]),
    ]),
    group("UnitTechnicalData", [AXLES, SPEED, LENGTH, EMPTY_WEIGHT, LOAD, GAUGE, ...EXCEPTIONAL]),
  ]),
];

export const LAYOUTS: Readonly<Record<MessageKind, Group>> = {
  freight: group("TrainCompositionMessage", [
    ...HEAD,
    list("TrainCompositionJourneySection", "sections", FREIGHT_SECTION),
  ]),
  passenger: group("PassengerTrainCompositionMessage", [
    ...HEAD,
    list("PassengerTrainCompositionJourneySection", "sections", PASSENGER_SECTION),
  ]),
};
