// The code lists of the TAF TSI schemas 3.0.2 to 3.5, spelt as there. Their labels are in `composition.codes`.

export const MESSAGE_KINDS = ["freight", "passenger"] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];
export const MESSAGE_TYPES = { freight: "3003", passenger: "4500" } as const;

/** The versions that are written. Any version is read. */
export const MESSAGE_VERSIONS = ["3.0.2.0", "3.4.1.0"] as const;
export type MessageVersion = (typeof MESSAGE_VERSIONS)[number];

/** Creation, modification, deletion. */
export const MESSAGE_STATUSES = ["1", "2", "3"] as const;
export const DELETION = "3";

export const OBJECT_TYPES = ["TR", "RO", "PA", "CR", "PR", "CN", "CM", "CP", "TC"] as const;

/** Other, passenger, freight, light engine, engineering, emergency, mixed. */
export const TRAIN_TYPES = ["0", "1", "2", "3", "4", "5", "6"] as const;
export type TrainType = (typeof TRAIN_TYPES)[number];

/** G, P, X (no brake), R, G+E, G+H, P+E, P+H, P+Mg, R+E, R+H, R+Mg, R+WB, R+E+Mg, R+E+WB. */
export const BRAKE_TYPES = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14"] as const;
export type BrakeType = (typeof BRAKE_TYPES)[number];
export const NO_BRAKE = "2";

// prettier-ignore
export const PROTECTION_SYSTEMS = [
  "01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "13", "14", "15", "16", "17", "18",
  "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29", "30", "31", "32", "33", "34", "35", "36",
  "37", "38", "39", "40", "41", "42", "43", "44", "45", "46", "47", "48", "49", "50", "51", "52", "53", "54",
] as const;
export type ProtectionSystem = (typeof PROTECTION_SYSTEMS)[number];

/** GSM-R, another radio. */
export const RADIO_SYSTEMS = ["1", "2"] as const;

/**
 * First digit: not stated, electric, self-powered, both.
 * Second digit: not stated, locomotive, trainset, shunter, on-track machine.
 */
// prettier-ignore
export const TRACTION_TYPES = [
  "00", "01", "02", "03", "04", "10", "11", "12", "13", "14",
  "20", "21", "22", "23", "24", "30", "31", "32", "33", "34",
] as const;
export type TractionType = (typeof TRACTION_TYPES)[number];

export const isTrainset = (type?: TractionType): boolean => type?.[1] === "2";

export const drawsCurrent = (type?: TractionType): boolean => type?.[0] === "1" || type?.[0] === "3";

/** The first digit is the role, in the order of TRACTION_ROLES. The second counts the units in that role. */
// prettier-ignore
export const TRACTION_MODES = [
  "11", "12", "13", "14", "15", "16",
  "21", "22", "23", "24", "25", "26",
  "31", "32", "33", "34", "35", "36",
  "41", "42", "43", "44", "45", "46",
  "51", "52", "53", "54", "55", "56",
] as const;
export type TractionMode = (typeof TRACTION_MODES)[number];

/** "rear" works at the tail and is driven from the head; the two banking roles push with a driver of their own. */
export const TRACTION_ROLES = ["head", "middle", "banking", "bankingUncoupled", "rear"] as const;
export type TractionRole = (typeof TRACTION_ROLES)[number];

export const roleOf = (mode: TractionMode): TractionRole => TRACTION_ROLES[Number(mode[0]) - 1] ?? "head";

/** The mode of the `ordinal`-th unit in a role. The list has none beyond the sixth. */
export const tractionMode = (role: TractionRole, ordinal: number): TractionMode | undefined =>
  TRACTION_MODES.find((mode) => mode === `${TRACTION_ROLES.indexOf(role) + 1}${ordinal}`);

/** The modes of traction units, from their roles in order from the head. */
export const modesOf = (roles: readonly (TractionRole | undefined)[]): (TractionMode | undefined)[] =>
  roles.map(
    (role, index) => role && tractionMode(role, roles.slice(0, index + 1).filter((other) => other === role).length),
  );

export const LOADING_GAUGES = ["G1", "G2", "GA", "GB", "GC", "GB1", "GB2", "GB-M6", "GHE16", "W6-A", "SEa"] as const;

/** The one transport restriction that no other element repeats: a special consignment, or a gauge larger than planned. */
export const SPECIAL_CONSIGNMENT = "63";

/** UnitCount: the units are vehicles, or trainsets. */
export const UNIT_KINDS = ["1", "2"] as const;
export const IN_TRAINSETS = "2";

/** DirectionOfDescription: the units are counted from the head, or from the tail. */
export const DIRECTIONS = ["1", "9"] as const;
export const FROM_HEAD = "1";
export const FROM_TAIL = "9";

export const CODE_LISTS = {
  status: MESSAGE_STATUSES,
  objectType: OBJECT_TYPES,
  trainType: TRAIN_TYPES,
  brakeType: BRAKE_TYPES,
  protectionSystem: PROTECTION_SYSTEMS,
  radioSystem: RADIO_SYSTEMS,
  tractionType: TRACTION_TYPES,
  tractionMode: TRACTION_MODES,
  unitKind: UNIT_KINDS,
  direction: DIRECTIONS,
} as const;
export type CodeList = keyof typeof CODE_LISTS;

/** The key of a code's label within the namespace `composition`. */
export const codeKey = (list: CodeList, code: string): string => `codes.${list}.${code}`;
