export type EditCause =
  | "unknown-element"
  | "unknown-parameter"
  | "unknown-point"
  | "wrong-parent"
  | "needed"
  | "format"
  | "placeholder"
  | "control-character"
  | "link"
  | "one-value"
  | "mixed-answers"
  | "always-applies"
  | "not-electrified"
  | "id-taken"
  | "same-ends"
  | "end-before-start"
  | "outside-validity"
  | "has-sections"
  | "outside-section"
  | "not-for-many"
  | "count-changed"
  | "not-later"
  | "nothing-ends";

/** Why a command cannot be carried out. It is put into words at the edge. */
export interface EditProblem {
  /** The command's field, such as "from" or "values.IPP_MaxSpeed". */
  readonly field: string;
  readonly cause: EditCause;
  readonly value?: string;
}

export class EditRefusal extends Error {
  constructor(readonly problems: readonly EditProblem[]) {
    super(problems.map(({ field, cause }) => `${field}: ${cause}`).join("; "));
  }
}

export const refusal = (field: string, cause: EditCause, value?: string): EditRefusal =>
  new EditRefusal([{ field, cause, value }]);
