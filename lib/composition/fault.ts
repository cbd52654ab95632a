/** Why a message is refused. Each is a message of `composition.faults`. */
export type FaultCause =
  // The file
  | "empty"
  | "tooLarge"
  | "foreignFile"
  | "unknownEncoding"
  | "invalidBytes"
  | "doctype"
  | "brokenXml"
  | "tooDeep"
  | "brokenJson"
  | "brokenCsv"
  | "otherMessage"
  | "severalMessages"
  | "sealed"
  | "wrongMessageType"
  | "tooManyRows"
  | "repeatedColumn"
  | "shiftedRow"
  | "notOfThisRow"
  | "tooManyFaults"
  // A value
  | "missing"
  | "repeated"
  | "wrongForm"
  | "tooSmall"
  | "tooBig"
  | "tooShort"
  | "tooLong"
  | "tooMany"
  | "unknownCode"
  | "ambiguousDate"
  | "ambiguousNumber"
  | "roundedBySpreadsheet"
  // The rules
  | "requiredByReceiver"
  | "notInThisKind"
  | "noBrake"
  | "noProtection"
  | "tooEarly"
  | "sectionRepeated"
  | "referenceVariant"
  | "tractionModeRepeated"
  | "tractionModeSkipped"
  | "requiredByVersion";

/** What the sender should know of a message that is accepted. Each is a message of `composition.notices`. */
export type NoticeCause =
  | "timeZoneAssumed"
  | "weightInKilograms"
  | "unknownColumn"
  | "takenAsNew"
  | "brakeTypeMapped"
  | "protectionIgnored"
  | "pushedWithoutProtection"
  | "identifierIgnored"
  | "arrivesBeforeDeparture"
  | "sectionsApart"
  | "positionRepeated"
  | "tractionModeRepeated"
  | "tractionModeSkipped"
  | "shorterThanVehicles"
  | "tooFewVehicles"
  | "dayAssumed"
  | "brakingAutomatic"
  | "brakingToDispatcher"
  | "brakingPlanUnknown"
  | "leftOut"
  | "writtenAs";

interface Remark<Cause> {
  readonly cause: Cause;
  /** Of the element: /TrainCompositionMessage/TrainCompositionJourneySection[2]/…/TrainLength. "/" is the file. */
  readonly path: string;
  /** The same place in the JSON of a message, for a form to link to: sections.1.train.lengthMetres. */
  readonly field?: string;
  readonly line?: number;
  /** The heading of the column, in a CSV file. */
  readonly column?: string;
  /** What was found. */
  readonly value?: string;
  /** The bound, form or value that was called for. */
  readonly expected?: string;
}

export type MessageFault = Remark<FaultCause>;
export type MessageNotice = Remark<NoticeCause>;

export interface MessageCheck {
  readonly faults: readonly MessageFault[];
  readonly notices: readonly MessageNotice[];
}
