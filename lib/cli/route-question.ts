/** The flags of `rinf route` as a question. */
import { readFile } from "node:fs/promises";
import { words } from "../language/words";
import { readPointList } from "../retrieval/routes/point-list";
import { routeQuestionSchema, type RouteQuestion } from "../retrieval/routes/question";
import type { Network } from "../snapshot/network";
import { WrongCall } from "./terminal";

export interface QuestionOptions {
  readonly via?: string[];
  readonly viaList?: string;
  readonly train?: string;
  readonly prefer?: string;
  readonly stop?: string[];
  readonly stopsEverywhere?: boolean;
  readonly stabling?: string[];
  readonly change?: string[];
  readonly avoidPoint?: string[];
  readonly avoidSection?: string[];
  readonly avoidState?: string[];
  readonly date?: string;
  readonly edition?: number;
}

/** Windows editors and PowerShell save with a byte order mark, in UTF-8 or UTF-16. */
async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
}

async function readTrain(file: string): Promise<unknown> {
  const text = await readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new WrongCall(
      `${file}: ${words("problems.notJson", { cause: error instanceof Error ? error.message : "" })}`,
    );
  }
}

async function readChange(flag: string): Promise<{ at: string; train: unknown }> {
  const [, at, file] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
  if (!at || !file) throw new WrongCall(words("command.badChange", { flag }));
  return { at, train: await readTrain(file) };
}

export async function questionOf(from: string, to: string, options: QuestionOptions): Promise<RouteQuestion> {
  const { via, train, prefer, stopsEverywhere, stabling, change = [], date, edition } = options;
  return routeQuestionSchema.parse({
    from,
    to,
    via,
    prefer,
    stopsEverywhere,
    stabling,
    date,
    edition,
    train: train === undefined ? undefined : await readTrain(train),
    stops: options.stop,
    changes: await Promise.all(change.map(readChange)),
    avoid: { points: options.avoidPoint, sections: options.avoidSection, states: options.avoidState },
  });
}

/** Adds a file's points to the via points. The file may hold the two ends too. */
export async function withViaList(network: Network, question: RouteQuestion, file: string): Promise<RouteQuestion> {
  const entries = readPointList(network, await readText(file));
  const doubts = entries.flatMap(({ status, line, text, places }) => {
    const offered = places.map(({ id, name }) => `${id} (${name})`).join(", ");
    return status === "found" ? [] : `${file}: ${words(`planning.list.${status}`, { line, text })} ${offered}`.trim();
  });
  if (doubts.length > 0) throw new WrongCall(doubts.join("\n"));
  const ids = [
    question.from,
    ...question.via,
    ...entries.flatMap(({ places }) => places.map(({ id }) => id)),
    question.to,
  ];
  return routeQuestionSchema.parse({ ...question, via: ids.filter((id, index) => id !== ids[index - 1]).slice(1, -1) });
}
