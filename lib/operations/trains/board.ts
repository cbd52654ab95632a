/** The trains of one day, each with its verdict. */
import { hash } from "node:crypto";
import { setImmediate as giveWay } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { Actor } from "../../access/permissions";
import { remembered } from "../../compatibility/vehicles/remembered";
import type { MessageKind } from "../../composition/codes";
import { plainTrainNumber } from "../../composition/succession";
import { currentLanguage } from "../../language/language";
import type { IsoDate } from "../../network/validity";
import { foldName } from "../../snapshot/place-index";
import type { Register, Snapshot } from "../../snapshot/register";
import { standingDecisionIds } from "../../store/decisions";
import type { ReportedTrain } from "../messages/reported-train";
import { trainsOfDay } from "../messages/trains";
import { brakingOf, type Braking } from "./braking";
import { checkSection, type Knowledge } from "./check-section";
import { dayOfSection, knowledgeOf } from "./check-sections";
import { clockWords } from "./clock";
import { confirmationsIn } from "./confirmations";
import { TRAIN_VERDICTS, trainVerdict, type JudgedSection, type TrainVerdict } from "./train-verdict";

const filled = (text: unknown): unknown => text || undefined;

/** The query of the board and of `GET /trains`. */
export const boardQuerySchema = z.object({
  day: z.preprocess(filled, z.iso.date().optional()).describe("By default today, in Central European time."),
  verdict: z.preprocess(filled, z.enum(TRAIN_VERDICTS).optional()),
  q: z.preprocess(filled, z.string().max(200).optional()).describe("A train number, a place or a company code."),
});

export type BoardQuery = z.output<typeof boardQuerySchema>;

interface BoardSection extends JudgedSection {
  readonly openQuestions: number;
}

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

/** The key holds all that a verdict rests on, so nothing here ever has to be withdrawn. */
const JUDGED = new LRUCache<string, BoardSection>({ max: 20_000 });

function once<Value extends object>(load: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => remembered(known, key, () => load(key));
}

/** Asks the store once for each day and each company, however many trains there are. */
function judgeOn(register: Register): (train: ReportedTrain) => Promise<BoardSection[]> {
  const snapshotOn = once((date): Promise<Snapshot> => register.snapshot({ date }));
  const knownBy = once(async (company): Promise<[Knowledge, string]> => {
    const decisions = await standingDecisionIds(register.store, company);
    const knowledge = await knowledgeOf(register.store, company);
    const links = Array.from(knowledge.links, ([key, { id }]) => [key, id]);
    return [knowledge, hash("sha256", JSON.stringify([company, knowledge.types, links, decisions]))];
  });

  return async ({ company, day, sections, confirmations }) => {
    const [[knowledge, stamp], judged] = [await knownBy(company), new Array<BoardSection>()];
    for (const { section } of sections) {
      const snapshot = await snapshotOn(dayOfSection(section, day));
      const grounds = [currentLanguage().locale, snapshot.fingerprint, snapshot.date, stamp, confirmations, section];
      const key = hash("sha256", JSON.stringify(grounds), "base64url");
      let known = JUDGED.get(key);
      if (!known) {
        await giveWay();
        const check = checkSection(snapshot, section, knowledge, confirmationsIn(confirmations));
        const { origin, destination, verdict, summary, questions } = check;
        const openQuestions = questions.filter(({ answer }) => !answer).length;
        JUDGED.set(key, (known = { origin, destination, verdict, summary, openQuestions }));
      }
      judged.push(known);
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
    ...{ id, trainNumber, day, company, kind: kindOf(train), departure: departure ?? null },
    departs: clockWords({ ...origin, time: departure }, day),
    ...trainVerdict(sections),
    ...{ sections, braking },
  };
}

/** In order of departure. */
export async function boardOf(register: Register, actor: Actor, day: IsoDate): Promise<BoardTrain[]> {
  const [judge, rows] = [judgeOn(register), new Array<BoardTrain>()];
  for (const train of await trainsOfDay(register.store, actor, day)) rows.push(rowOf(train, await judge(train)));
  const instant = ({ departure }: BoardTrain): number => (departure ? Date.parse(departure) : Number.MAX_SAFE_INTEGER);
  return rows.sort((a, b) => instant(a) - instant(b));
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
