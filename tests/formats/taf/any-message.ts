import fc from "fast-check";
import * as codes from "@/lib/composition/codes";

const oneOf = (list) => fc.constantFrom(...list);
const whole = (min, max) => fc.integer({ min, max });
const like = (pattern) => fc.stringMatching(pattern);
const some = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const text = (least, most) => some(oneOf([..."Aaé7Ł<>&\"';,|=-@"]), most, least).map((letters) => letters.join(""));
const company = like(/^[0-9A-Z]{4}$/);
const vehicleNumber = like(/^[0-9]{12}$/);
const instant = whole(1.4e9, 2e9).map((seconds) => new Date(seconds * 1000).toISOString());
const time = fc.tuple(instant, oneOf(["Z", ".250Z", "+01:00", "-03:30"])).map(([iso, zone]) => iso.slice(0, 19) + zone);
const end = record(
  { country: like(/^[A-Z]{2}$/), primaryCode: whole(1, 99_999).map((code) => String(code).padStart(5, "0")) },
  { name: text(1, 20), time },
);
const locoType = record(
  {
    typeCode1: fc.constant("9"),
    typeCode2: like(/^[0-9]$/),
    countryCode: like(/^[0-9]{2}$/),
    series: like(/^[0-9]{4}$/),
  },
  { serial: like(/^[0-9]{3}$/), controlDigit: like(/^[0-9]$/) },
);
const tractionType = oneOf(codes.TRACTION_TYPES);
const traction = { tractionMode: oneOf(codes.TRACTION_MODES), locoType, hasDriver: fc.boolean() };
const build = { axles: whole(2, 99), lengthOverBuffersCm: whole(1, 999_999), emptyWeightKg: whole(0, 999_999) };
const load = {
  maxSpeedKmh: whole(1, 999),
  loadWeightKg: whole(0, 999_999),
  loadingGauge: oneOf(codes.LOADING_GAUGES),
  exceptionalProfile: text(7, 7),
  restriction: fc.constant(codes.SPECIAL_CONSIGNMENT),
};
const permit = fc.oneof(fc.constant({}), record({ exceptionalPermitIssuer: company, exceptionalPermit: text(1, 24) }));
const brake = { brakeType: oneOf(codes.BRAKE_TYPES), brakeWeightTonnes: whole(0, 99_999) };

const train = (isFirstVersion, required, optional) =>
  record(
    {
      trainType: oneOf(codes.TRAIN_TYPES.slice(0, isFirstVersion ? 5 : 7)),
      weightTonnes: whole(1, 99_999),
      lengthMetres: whole(1, 9999),
      protectionSystems: some(oneOf(codes.PROTECTION_SYSTEMS), 9),
      radioSystems: some(oneOf(codes.RADIO_SYSTEMS), 2),
      ...required,
    },
    {
      maxSpeedKmh: whole(1, 999),
      maxAxleLoadTonnes: whole(1, 999).map((tenths) => tenths / 10),
      numberOfVehicles: whole(0, 9999),
      numberOfAxles: whole(0, 9999),
      ...brake,
      ...(!isFirstVersion && { brakingRatio: whole(1, 999) }),
      ...optional,
    },
  );

const none = fc.constant([]);
const SECTIONS = {
  freight: (isFirstVersion) => ({
    train: train(
      isFirstVersion,
      { livestockOrPeople: fc.boolean() },
      { exceptionalGauging: fc.boolean(), dangerousGoods: fc.boolean() },
    ),
    locomotives: some(
      record({ tractionType }, { ...traction, number: fc.oneof(vehicleNumber, text(4, 11)), afterWagon: whole(1, 99) }),
      2,
    ),
    wagons: some(
      merged(record({ number: vehicleNumber, position: whole(1, 999), ...build }, { ...brake, ...load }), permit),
      3,
    ),
    units: none,
  }),
  passenger: (isFirstVersion) => ({
    train: train(isFirstVersion, {}, { pushPull: fc.boolean(), tilting: fc.boolean() }),
    locomotives: none,
    wagons: none,
    unitKind: oneOf(codes.UNIT_KINDS),
    numberOfUnits: whole(0, 9999),
    direction: oneOf(codes.DIRECTIONS),
    units: some(
      merged(
        record(
          { position: whole(1, 99), vehicleNumbers: some(vehicleNumber, 3) },
          {
            trainsetId: text(1, 12),
            hauledType: text(1, 9),
            powered: fc.boolean(),
            tractionType,
            ...traction,
            ...build,
            ...load,
          },
        ),
        permit,
      ),
      3,
      1,
    ),
  }),
};

/** Any message that the version can carry in full. */
export function anyMessage(kind, version) {
  const startDate = instant.map((iso) => iso.slice(0, 10));
  const identifier = {
    objectType: oneOf(codes.OBJECT_TYPES.slice(0, version === "3.0.2.0" ? 5 : 8)),
    company,
    core: like(/^[-*0-9A-Z]{12}$/),
    variant: like(/^[0-9A-Z]{2}$/),
    timetableYear: whole(2012, 2097),
  };
  const section = { origin: end, destination: end, responsibleRu: company, responsibleIm: company };
  return record(
    {
      kind: fc.constant(kind),
      version: fc.constant(version),
      messageId: text(1, 36),
      sentAt: time,
      sender: company,
      recipient: company,
      status: oneOf(codes.MESSAGE_STATUSES),
      identifiers: some(
        kind === "freight" ? record({ ...identifier, startDate }) : record(identifier, { startDate }),
        2,
      ),
      trainNumber: like(/^[0-9A-Z]{1,8}$/),
      sections: some(record({ ...section, ...SECTIONS[kind](version === "3.0.2.0") }), 3, 1),
    },
    { handoverAt: time, transferAt: time },
  );
}
