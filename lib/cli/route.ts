import { readFile } from "node:fs/promises";
import { putIntoWords, ruleName, type RouteAnswer } from "../language/route-words";
import { kilometres, words } from "../language/words";
import { checkRoute } from "../retrieval/routes/check";
import { routeQuestionSchema } from "../retrieval/routes/question";
import { Register } from "../snapshot/register";
import { openExistingStore } from "./own-store";
import { print, printJson, WrongCall, type ExitStatus } from "./terminal";

export interface RouteOptions {
  readonly via?: string[];
  readonly train?: string;
  readonly prefer?: string;
  readonly date?: string;
  readonly edition?: number;
  readonly all?: boolean;
  readonly json?: boolean;
}

const FINDINGS_SHOWN = 12;

/** Windows editors and PowerShell save with a byte order mark, in UTF-8 or UTF-16. */
async function readTrain(file: string): Promise<unknown> {
  const bytes = await readFile(file);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    throw new WrongCall(
      `${file}: ${words("problems.notJson", { cause: error instanceof Error ? error.message : "" })}`,
    );
  }
}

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
    words("command.citation", { edition: answer.edition, date: answer.date }),
  ];
}

export async function route(
  from: string,
  to: string,
  { train, json, all = false, ...options }: RouteOptions,
): Promise<ExitStatus> {
  const question = routeQuestionSchema.parse({
    from,
    to,
    ...options,
    train: train === undefined ? undefined : await readTrain(train),
  });
  const store = openExistingStore();
  const snapshot = await new Register(store).snapshot(question).finally(() => store.close());
  const answer = putIntoWords(checkRoute(snapshot, question));
  if (json) printJson(answer);
  else print(answerInWords(answer, all).join("\n"));
  return answer.found && answer.verdict !== "incompatible" ? 0 : 1;
}
