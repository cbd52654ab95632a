export type RefusalCause = "unknown-edition" | "unknown-point" | "unknown-section" | "unknown-dataset";

/** A question about something that the register does not have. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    override readonly cause: RefusalCause,
    /** The field of the question that is at fault. */
    readonly field: string,
    readonly value: string,
  ) {
    super(`${field}: ${cause} ${value}`);
  }
}

/** By name, because Next loads this module once for pages and once for route handlers. */
export const isRefusal = (error: unknown): error is Refusal => error instanceof Error && error.name === "Refusal";
