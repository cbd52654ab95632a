/** The values of a planned section, as an address holds them. */
import { z } from "zod";
import { problemIn, tidy } from "../../editing/answers";
import type { Answer } from "../../editing/commands";
import { fieldById, type Field } from "../../editing/fields";
import { editProblemWords, fieldName } from "../../language/editing-words";
import type { FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";

/** By XML ID or Table 1 number. An empty list takes a value away. */
export type PlanValues = Readonly<Record<string, readonly Answer[]>>;

const text = z.string().max(2000);
const answerSchema = z.union([
  z.union([text, z.number()]).transform((value): Answer => ({ applicable: "Y", value: String(value) })),
  z.strictObject({
    applicable: z.enum(["Y", "N", "NYA"]),
    value: text.optional(),
    label: text.optional(),
    set: text.optional(),
  }),
]);

const planValuesSchema = z.record(
  z.string(),
  z.union([z.array(answerSchema).max(200), answerSchema.transform((answer) => [answer])]),
);

/** A list value may be given by its label. */
function withCode({ parameter, vocabulary }: Field, answer: Answer): Answer {
  const format = vocabulary === "xml" ? parameter.xml?.format : undefined;
  if (format?.kind !== "list" || !answer.value || format.list.byCode(answer.value)) return answer;
  const [, label = "", figure = ""] = /^(.*?)( \d+)?$/.exec(answer.value) ?? [];
  const code = format.list.byLabel(answer.value)?.code;
  const beside = format.figure?.endsWith("after") ? format.list.byLabel(label)?.code.concat(figure) : undefined;
  return { ...answer, value: code ?? beside ?? answer.value };
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

/** Each value is checked against its format, as a manager's would be. */
export function readPlanValues(json: string | undefined): { values: PlanValues; problems: FieldProblem[] } {
  const { data } = planValuesSchema.safeParse(json ? parseJson(json) : {});
  if (!data) return { values: {}, problems: [{ field: "values", message: words("installations.problems.values") }] };
  const [values, problems]: [Record<string, Answer[]>, FieldProblem[]] = [{}, []];
  for (const [id, given] of Object.entries(data)) {
    const field = fieldById("section-track", id);
    if (!field || field.parameter.heading === "general") {
      problems.push({ field: `values.${id}`, message: words("installations.problems.parameter", { id }) });
      continue;
    }
    const answers = given.map((answer) => withCode(field, tidy(field, answer)));
    const problem = problemIn(field, answers, []);
    const about = problem && { name: fieldName(field), problem: editProblemWords(problem, field) };
    if (about) problems.push({ field: `values.${id}`, message: words("installations.problems.value", about) });
    values[field.id] = answers;
  }
  return { values, problems };
}
