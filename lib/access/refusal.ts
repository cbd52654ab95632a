export type AccessCause =
  | "not-signed-in"
  | "bad-token"
  | "browser-only"
  | "cross-site"
  | "not-allowed"
  | "wrong-sign-in"
  | "wrong-password"
  | "wrong-code"
  | "sign-in-expired"
  | "too-many-attempts"
  | "locked"
  | "short-password"
  | "long-password"
  | "second-factor-on"
  | "second-factor-off"
  | "dead-link"
  | "bad-email"
  | "account-exists"
  | "account-disabled"
  | "unknown-account"
  | "unknown-token"
  | "last-administrator"
  | "dataset-needed"
  | "bad-dataset"
  | "state-needed"
  | "bad-company"
  | "no-provider"
  | "provider-silent"
  | "not-demonstration";

export class AccessRefusal extends Error {
  override readonly name = "AccessRefusal";

  constructor(
    override readonly cause: AccessCause,
    /** The field at fault, if there is one. */
    readonly field = "",
    readonly value = "",
  ) {
    super(`${field}: ${cause} ${value}`);
  }
}

/** By name, because Next loads this module once for pages and once for route handlers. */
export const isAccessRefusal = (error: unknown): error is AccessRefusal =>
  error instanceof Error && error.name === "AccessRefusal";
