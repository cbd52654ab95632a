import type { z } from "zod";

export type Path = readonly (string | number)[];

/** What the catalogue has against a search that is well formed. */
export class SearchFault extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

/** A refinement that reads its input, and reports the fault that this finds. */
export const reportingFaults =
  <Input>(read: (input: Input) => unknown) =>
  (input: Input, context: z.RefinementCtx): void => {
    if (context.issues.length > 0) return;
    try {
      read(input);
    } catch (error) {
      if (!(error instanceof SearchFault)) throw error;
      context.addIssue({ code: "custom", path: [...error.path], message: error.message });
    }
  };
