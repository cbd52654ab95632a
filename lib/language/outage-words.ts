import { outageOf } from "../store/outage";
import type { FieldProblem } from "./problem-words";
import { words } from "./words";

/** For a caller, who may learn what kind of outage it is, but not the database's address. */
export function outageProblem(error: unknown): FieldProblem | null {
  const outage = outageOf(error);
  return outage && { field: "", message: words(`problems.outage.${outage.kind}`) };
}
