import type { MessageFault } from "../../composition/fault";

/** Each but the first is a message of `receiving.refusals`. */
export type ReceivingCause =
  | "faults"
  | "notASender"
  | "otherSender"
  | "otherUndertaking"
  | "identifierTaken"
  | "tooManyMessages"
  | "unknownMessage"
  | "unknownTrain"
  | "notTheUndertaking"
  | "plannedByManager"
  | "notTheManager"
  | "ownAgent"
  | "unknownAgent"
  | "tooManyEntries"
  | "notACertificate"
  | "privateKey"
  | "certificateEnded"
  | "unknownCertificate"
  | "certificateNotValid"
  | "certificateNotRegistered";

export class ReceivingRefusal extends Error {
  override readonly name = "ReceivingRefusal";

  constructor(
    override readonly cause: ReceivingCause,
    /** The field of the request, or the path of the message's element, that is at fault. */
    readonly field = "",
    readonly value = "",
    /** With the cause "faults": all that is wrong with the message. */
    readonly faults: readonly MessageFault[] = [],
  ) {
    super(`${field}: ${cause} ${value}`);
  }
}

export const refusalFor = (faults: readonly MessageFault[]): ReceivingRefusal =>
  new ReceivingRefusal("faults", "", "", faults);

/** By name, because Next loads this module once for pages and once for route handlers. */
export const isReceivingRefusal = (error: unknown): error is ReceivingRefusal =>
  error instanceof Error && error.name === "ReceivingRefusal";
