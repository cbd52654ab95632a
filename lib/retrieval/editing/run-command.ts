import type { Actor } from "../../access/permissions";
import { editDraft } from "../../drafts/edit-draft";
import { carryOut } from "../../editing/carry-out";
import type { ParsedCommand, Target } from "../../editing/commands";
import { fieldById } from "../../editing/fields";
import type { EditRefusal } from "../../editing/refusal";
import { editProblemWords } from "../../language/editing-words";
import type { FieldProblem } from "../../language/problem-words";
import { isoDate } from "../../network/validity";
import type { Draft } from "../../store/drafts";
import type { Store } from "../../store/store";

export async function runCommand(
  store: Store,
  actor: Actor,
  id: string,
  seenRevision: number,
  command: ParsedCommand,
): Promise<{ draft: Draft; opens: Target | null }> {
  let opens: Target | null = null;
  const draft = await editDraft(store, actor, id, seenRevision, (content, { dataset }) => {
    const outcome = carryOut({ content, dataset, today: isoDate(new Date()) }, command);
    opens = outcome.opens;
    return outcome;
  });
  return { draft, opens };
}

/** The kind of element that a command's values describe. */
function kindOf(command: ParsedCommand): Target["kind"] {
  if (command.action === "add") return command.kind;
  if (command.action === "split") return "point";
  return "target" in command ? command.target.kind : "section-track";
}

export const commandProblems = (command: ParsedCommand, { problems }: EditRefusal): FieldProblem[] =>
  problems.map((problem) => ({
    field: `command.${problem.field}`,
    message: editProblemWords(problem, fieldById(kindOf(command), problem.field.replace(/^values\./, ""))),
  }));
