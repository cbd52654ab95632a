import { putIntoWords, ruleName, type RouteAnswer } from "../language/route-words";
import { kilometres, words } from "../language/words";
import { checkOf } from "../retrieval/routes/check";
import { compareRoutes, type RouteInBrief } from "../retrieval/routes/comparison";
import type { RouteQuestion } from "../retrieval/routes/question";
import { traceRoute, type Trace } from "../retrieval/routes/trace";
import { Register } from "../snapshot/register";
import { closing, openExistingStore } from "./own-store";
import { questionOf, withViaList, type QuestionOptions } from "./route-question";
import { print, printJson, type ExitStatus } from "./terminal";

export interface RouteOptions extends QuestionOptions {
  readonly alternatives?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
}

const FINDINGS_SHOWN = 12;

function answerInWords(answer: RouteAnswer, all: boolean): string[] {
  const nameAt = (index: number): string => answer.places.at(index)?.name ?? "";
  const shown = all ? answer.findings : answer.findings.slice(0, FINDINGS_SHOWN);
  const hidden = answer.findings.length - shown.length;
  const journey = words("command.journey", {
    from: nameAt(0),
    to: nameAt(-1),
    length: kilometres(answer.lengthMetres),
    count: answer.sections.length,
  });
  return [
    answer.summary,
    ...(answer.found ? [journey] : []),
    ...answer.reversals.map(({ index, sign }) =>
      words.markup(`planning.reversals.${sign}`, { name: nameAt(index), place: (name) => name }),
    ),
    ...shown.flatMap(({ outcome, rule, fromIndex, toIndex, lengthMetres, message }) => {
      const place =
        fromIndex === toIndex
          ? nameAt(fromIndex)
          : words("command.stretch", {
              from: nameAt(fromIndex),
              to: nameAt(toIndex),
              length: kilometres(lengthMetres),
            });
      return [
        `  ${words(`check.outcome.${outcome}`).padEnd(10)}${ruleName(rule)}: ${place}`,
        `${" ".repeat(12)}${message}`,
      ];
    }),
    ...(hidden > 0 ? [`  ${words("command.moreStretches", { count: hidden })}`] : []),
  ];
}

function alternativeInWords({ lengthMetres, byWayOf, verdict, failing, via, prefer }: RouteInBrief): string {
  const sentence = words("command.alternative", {
    length: kilometres(lengthMetres),
    places: byWayOf.join(", ") || "none",
    verdict: verdict ? words(`check.verdict.${verdict}`) : "none",
    rules: failing.map(ruleName).join(", ") || "none",
  });
  const flags = [...via.map((id) => `--via ${id}`), ...(prefer === "no-failures" ? [] : [`--prefer ${prefer}`])];
  return `${sentence}\n  ${flags.join(" ")}`;
}

export async function route(from: string, to: string, options: RouteOptions): Promise<ExitStatus> {
  const { viaList, json, all = false } = options;
  const asked = await questionOf(from, to, options);
  const snapshot = await closing(openExistingStore(), (store) => new Register(store).snapshot(asked));

  function check(question: RouteQuestion): Promise<{ trace: Trace; answer: RouteAnswer }> {
    const trace = traceRoute(snapshot, question);
    return Promise.resolve({ trace, answer: putIntoWords(checkOf(snapshot, trace)) });
  }

  const checked = await check(viaList === undefined ? asked : await withViaList(snapshot.network, asked, viaList));
  const alternatives = options.alternatives ? (await compareRoutes(snapshot, checked, check)).slice(1) : undefined;
  const { answer } = checked;
  const lines = (): string[] => [
    ...answerInWords(answer, all),
    ...(alternatives?.length === 0 ? [words("command.noAlternative")] : (alternatives ?? []).map(alternativeInWords)),
    words("command.citation", { edition: answer.edition, date: answer.date }),
  ];
  if (json) printJson({ ...answer, alternatives });
  else print(lines().join("\n"));
  return answer.found && answer.verdict !== "incompatible" ? 0 : 1;
}
