import { identify } from "@/lib/catalogue/catalogue";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import { problemIn } from "@/lib/editing/answers";
import { fieldPhrase, problemPhrase } from "@/lib/language/editing-phrases";
import type { FieldProblem } from "@/lib/language/problem-words";
import type { Speech } from "@/lib/language/speech";
import { inputId } from "./addresses";
import { complaintAbout, type Complaint } from "./refusal-notice";
import type { LiveField } from "./use-answers";
import type { Refused } from "./use-command";

export const inputOf = ({ field }: LiveField): string => inputId(`values.${field.id}`);

/** The server's own checks, made before anything is sent. */
export const problemsIn = (say: Speech, fields: readonly LiveField[]): FieldProblem[] =>
  fields.flatMap(({ field, answers, stated }) => {
    const problem = problemIn(field, answers, stated.answers);
    return problem ? { field: problem.field, message: problemPhrase(say, problem, field) } : [];
  });

/** What is wrong with the value that a finding has led to. It need not be mended for the form to be saved. */
export function statedFault(say: Speech, { field, answers }: LiveField): string | undefined {
  const problem = answers.length > 0 && problemIn(field, answers, []);
  return problem ? problemPhrase(say, problem, field) : undefined;
}

/** The field in which a parameter is answered, whichever vocabulary names it. */
export function fieldFor(fields: readonly LiveField[], kind: ElementKind, id: string): LiveField | undefined {
  const parameter = identify(kind, id)?.parameter;
  return (
    parameter &&
    (fields.find(({ field }) => field.parameter === parameter) ??
      fields.find(({ stated }) => stated.meets.includes(parameter.key)))
  );
}

const OTHER_INPUTS = ["from", "validity", "tracksFrom"].map(inputId);

export function complaintsIn(
  say: Speech,
  refused: Refused | null,
  fields: readonly LiveField[],
  kind: ElementKind,
): Complaint[] {
  if (!refused || refused.conflicts) return [];
  const about = (live: LiveField, message: string): Complaint => ({
    input: inputOf(live),
    name: fieldPhrase(say, live.field),
    message,
  });
  const complaints =
    refused.findings?.map((finding) => {
      const live = finding.element?.kind === kind ? fieldFor(fields, kind, finding.parameter ?? "") : undefined;
      if (!live) return complaintAbout(say, finding);
      const isOpen = finding.rule === "missing-value" || finding.rule === "beyond-xml";
      return about(live, isOpen ? say.words("editing.errors.gap") : finding.message);
    }) ??
    refused.errors.map(({ field, message }) => {
      const input = inputId(field);
      const live = fields.find((one) => inputOf(one) === input);
      return live ? about(live, message) : { input: OTHER_INPUTS.find((other) => other === input), message };
    });
  return [...new Map(complaints.map((complaint) => [JSON.stringify(complaint), complaint])).values()];
}
