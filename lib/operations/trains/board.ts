/** The trains of one day, each with its verdict. */
import { setImmediate as giveWay } from "node:timers/promises";
import { z } from "zod";
import type { Actor } from "../../access/permissions";
import type { MessageKind } from "../../composition/codes";
import { plainTrainNumber } from "../../composition/succession";
import { remembered } from "../../network/once";
import type { IsoDate } from "../../network/validity";
import { foldName } from "../../snapshot/place-index";
import type { Register } from "../../snapshot/register";
import type { ReportedTrain } from "../messages/reported-train";
import { trainsOfDay } from "../messages/trains";
import { brakingOf, type Braking } from "./braking";
import { checkSection } from "./check-section";
import { dayOfSection, knowledgeOf } from "./check-sections";
import { clockWords } from "./clock";
import { confirmationsIn } from "./confirmations";
import { recallVerdict, rememberVerdict, verdictKey, type BoardSection } from "./remembered-verdicts";
import { TRAIN_VERDICTS, trainVerdict, type TrainVerdict } from "./train-verdict";

const filled = (text: unknown): unknown => text || undefined;

/** The query of the board and of `GET /trains`. */
export const boardQuerySchema = z.object({
  day: z.preprocess(filled, z.iso.date().optional()).describe("By default today, in Central European time."),
  verdict: z.preprocess(filled, z.enum(TRAIN_VERDICTS).optional()),
  q: z.preprocess(filled, z.string().max(200).optional()).describe("A train number, a place or a company code."),
});

export type BoardQuery = z.output<typeof boardQuerySchema>;

export interface BoardTrain {
  readonly id: string;
  readonly trainNumber: string;
  readonly day: IsoDate;
  readonly company: string;
  readonly kind: MessageKind;
  readonly departure: string | null;
  /** The same by the local clock. */
  readonly departs: string;
  readonly verdict: TrainVerdict;
  readonly summary: string;
  readonly sections: readonly BoardSection[];
  /** The lowest of its sections. */
  readonly braking: Braking | null;
}

function once<Value extends object>(load: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => remembered(known, key, () => load(key));
}

/**
 * Asks the store once for each day and each company, however many trains there are. Once it has spent its time on new
 * checks, it gives null for a train that needs one more.
 */
function judgeOn(register: Register, checkingMs: number): (train: ReportedTrain) => Promise<BoardSection[] | null> {
  const snapshotOn = once((date) => register.snapshot({ date }));
  const knownBy = once((company) => knowledgeOf(register.store, company));
  let deadline: number | undefined;

  return async ({ company, day, sections, confirmations }) => {
    const knowledge = await knownBy(company);
    const answers = confirmationsIn(confirmations);
    const judged: BoardSection[] = [];
    for (const { section } of sections) {
      const snapshot = await snapshotOn(dayOfSection(section, day));
      const key = verdictKey(snapshot, section, knowledge, answers);
      if (!recallVerdict(key)) {
        if (deadline !== undefined && performance.now() >= deadline) return null;
        deadline ??= performance.now() + checkingMs;
        await giveWay();
      }
      judged.push(recallVerdict(key) ?? rememberVerdict(key, checkSection(snapshot, section, knowledge, answers)));
    }
    return judged;
  };
}

export const kindOf = ({ messages }: ReportedTrain): MessageKind => messages.at(-1)?.message.kind ?? "freight";

function rowOf(train: ReportedTrain, sections: readonly BoardSection[]): BoardTrain {
  const { id, trainNumber, day, company } = train;
  const origin = train.sections[0]?.section.origin;
  const departure = origin?.time ?? train.messages.at(-1)?.message.handoverAt;
  const [braking = null] = train.sections
    .flatMap(({ section }) => brakingOf(train, section) ?? [])
    .sort((a, b) => a.ratio - b.ratio);
  return {
    id,
    trainNumber,
    day,
    company,
    kind: kindOf(train),
    departure: departure ?? null,
    departs: clockWords({ ...origin, time: departure }, day),
    ...trainVerdict(sections),
    sections,
    braking,
  };
}

export interface Board {
  /** In order of departure. */
  readonly trains: BoardTrain[];
  /** How many more there was no time to check. The next call goes on with them. */
  readonly unchecked: number;
}

export async function boardOf(register: Register, actor: Actor, day: IsoDate, checkingMs = Infinity): Promise<Board> {
  const judge = judgeOn(register, checkingMs);
  const reported = await trainsOfDay(register.store, actor, day);
  const trains: BoardTrain[] = [];
  for (const train of reported) {
    const sections = await judge(train);
    if (sections) trains.push(rowOf(train, sections));
  }
  const instant = ({ departure }: BoardTrain): number => (departure ? Date.parse(departure) : Number.MAX_SAFE_INTEGER);
  return { trains: trains.sort((a, b) => instant(a) - instant(b)), unchecked: reported.length - trains.length };
}

export function matching(trains: readonly BoardTrain[], { verdict, q = "" }: BoardQuery): BoardTrain[] {
  const sought = foldName(q).split(" ").map(plainTrainNumber);
  const textOf = ({ trainNumber, company, sections }: BoardTrain): string => {
    const ends = sections.flatMap(({ origin, destination }) => [origin, destination]);
    return foldName([trainNumber, company, ...ends.flatMap(({ name, code }) => [name, code])].join(" "));
  };
  return trains.filter(
    (train) => (!verdict || train.verdict === verdict) && sought.every((word) => textOf(train).includes(word)),
  );
}
