import type { AccessRefusal } from "../access/refusal";
import type { FieldProblem } from "./problem-words";
import { words } from "./words";

export const accessProblem = ({ cause, field, value }: AccessRefusal): FieldProblem => ({
  field,
  message: words(`access.refusal.${cause}`, { value }),
});
