// The numbers are those of DB InfraGO's technical description of the TCM and PTCM, as of 24 November 2025.
import { DAY_MS } from "../network/validity";
import { brakingRatioHandling, leastAutomaticRatio, mappedBrakeType } from "./braking";
import { DELETION, type ProtectionSystem } from "./codes";
import type { FaultCause, NoticeCause } from "./fault";
import type { AtField } from "./fields";
import { lackingForDbInfraGo } from "./obligations";
import { perSection, type Rule } from "./rule";
import { isPushed } from "./vehicles";

const EARLIEST_DAYS_BEFORE_DEPARTURE = 7;

/** 4.4.3: LZB with CIR-ELKE, ETCS level 2, LZB and PZB 90. */
const PROTECTION_IN_USE: readonly ProtectionSystem[] = ["07", "08", "09", "17", "18", "19", "20", "40", "44"];
const PROTECTION = "train.protectionSystems";

const obligatory: Rule<FaultCause> = (message) =>
  lackingForDbInfraGo(message).map((field) => ({ cause: "requiredByReceiver", field }));

/** 4.1. The train departs at the earliest time that the message gives, and the receiver's clock counts. */
const notTooEarly: Rule<FaultCause> = ({ handoverAt, sections }, { now }) => {
  const [departure] = [
    ...sections.map(({ origin }, index) => ({ field: `sections.${index}.origin.time`, value: origin.time })),
    { field: "handoverAt", value: handoverAt },
  ]
    .flatMap(({ field, value }) => (value ? [{ field, value }] : []))
    .sort((a, b) => Date.parse(a.value) - Date.parse(b.value));
  if (!departure) return [];
  const earliest = new Date(Date.parse(departure.value) - EARLIEST_DAYS_BEFORE_DEPARTURE * DAY_MS);
  return now < earliest ? [{ cause: "tooEarly", ...departure, expected: earliest.toISOString() }] : [];
};

/** 4.4.1 and 4.4.2. */
const protectedUnlessPushed = perSection<FaultCause>((section) =>
  section.train.protectionSystems.length === 0 && !isPushed(section)
    ? [{ cause: "noProtection", field: PROTECTION }]
    : [],
);

const referenceVariant: Rule<FaultCause> = ({ identifiers }) =>
  identifiers.flatMap(({ objectType, variant }, index) =>
    objectType === "TR" && variant && variant !== "00"
      ? [{ cause: "referenceVariant", field: `identifiers.${index}.variant`, value: variant, expected: "00" }]
      : [],
  );

/** 4.3. */
const onlyReferenceTrain: Rule<NoticeCause> = ({ identifiers }) =>
  identifiers.flatMap(({ objectType }, index) =>
    objectType && objectType !== "TR"
      ? [{ cause: "identifierIgnored", field: `identifiers.${index}`, value: objectType }]
      : [],
  );

const alwaysNew: Rule<NoticeCause> = ({ status }) =>
  status === DELETION ? [{ cause: "takenAsNew", field: "status" }] : [];

/** 4.4.3. The message keeps what was sent, for the check against the register. */
const brakeMapping = perSection<NoticeCause>(({ train: { brakeType } }) =>
  brakeType && mappedBrakeType(brakeType) !== brakeType
    ? [{ cause: "brakeTypeMapped", field: "train.brakeType", value: brakeType, expected: mappedBrakeType(brakeType) }]
    : [],
);

const protectionInUse = perSection<NoticeCause>((section): AtField<NoticeCause>[] => {
  const systems = section.train.protectionSystems;
  if (systems.length === 0 && isPushed(section)) return [{ cause: "pushedWithoutProtection", field: PROTECTION }];
  return systems.flatMap((value, index) =>
    PROTECTION_IN_USE.includes(value) ? [] : [{ cause: "protectionIgnored", field: `${PROTECTION}.${index}`, value }],
  );
});

const BRAKING_NOTICES = {
  automatic: "brakingAutomatic",
  dispatcher: "brakingToDispatcher",
  planUnknown: "brakingPlanUnknown",
} as const;

/** 5.1. */
const reducedBraking = perSection<NoticeCause>(({ train: { brakingRatio } }, { plannedBrakingRatio }) => {
  const handling = brakingRatioHandling(plannedBrakingRatio, brakingRatio);
  if (handling === "notReported" || handling === "notReduced") return [];
  const expected = String(leastAutomaticRatio(plannedBrakingRatio));
  return [{ cause: BRAKING_NOTICES[handling], field: "train.brakingRatio", value: String(brakingRatio), expected }];
});

export const DB_INFRAGO_FAULTS: readonly Rule<FaultCause>[] = [
  obligatory,
  notTooEarly,
  protectedUnlessPushed,
  referenceVariant,
];
export const DB_INFRAGO_NOTICES: readonly Rule<NoticeCause>[] = [
  reducedBraking,
  alwaysNew,
  onlyReferenceTrain,
  brakeMapping,
  protectionInUse,
];
