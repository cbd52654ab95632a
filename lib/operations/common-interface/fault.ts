/** Why a request is no call of the service at all. Each is a message of `receiving.soap`. */
export type SoapCause =
  | "notXml"
  | "doctype"
  | "tooDeep"
  | "notAnEnvelope"
  | "otherVersion"
  | "notUnderstood"
  | "otherOperation"
  | "notABoolean";

export type FaultCode = "Client" | "VersionMismatch" | "MustUnderstand";

export class SoapFault extends Error {
  override readonly name = "SoapFault";

  constructor(
    override readonly cause: SoapCause,
    readonly value = "",
  ) {
    super(`${cause} ${value}`);
  }

  /** SOAP 1.1, section 4.4.1. */
  get code(): FaultCode {
    if (this.cause === "otherVersion") return "VersionMismatch";
    return this.cause === "notUnderstood" ? "MustUnderstand" : "Client";
  }
}

/** Why a sound call gets a NACK before its message is read. Each is a message of `receiving.payload`. */
export type PayloadCause =
  "encrypted" | "signed" | "absent" | "several" | "notXml" | "notCompressed" | "tooLarge" | "otherEncoding";

export class PayloadRefusal extends Error {
  override readonly name = "PayloadRefusal";

  constructor(
    override readonly cause: PayloadCause,
    /** The element of the call that is at fault. */
    readonly field: string,
    readonly value = "",
  ) {
    super(`${field}: ${cause} ${value}`);
  }
}
