import type { TrackBlocks } from "../network/blocks";
import type { PointInForce, TrackInForce } from "../network/in-force";
import type { Values } from "../network/values";
import { otherReadings } from "./other-readings";
import { registerMissing, trainMissing, unknown, worstOf, type Judgement } from "./outcome";
import type { RuleFacts } from "./rule-facts";
import type { Train } from "./train";

/** A rule with the register's side already read. Tracks that say the same share one. */
export type Question = (train: Train) => Judgement;

export interface Rule extends RuleFacts {
  questionFor(track: TrackInForce): Question;
}

export interface StateRule extends RuleFacts {
  questionIn(state: string): Question;
}

export interface PointRule extends RuleFacts {
  questionAt(point: PointInForce): Question;
}

interface Comparison<Needed, Offered> {
  /** What the train needs. Undefined where it does not say. */
  readonly train: (train: Train) => Needed | undefined;
  /** What the track offers, as plain data. Undefined where the register does not say. */
  readonly track: (values: Values) => Offered | undefined;
  readonly judge: (needed: Needed, offered: Offered) => Judgement;
  /** Both values in words, for a judgement that does not bring its own. */
  readonly show?: { readonly train: (needed: Needed) => string; readonly track: (offered: Offered) => string };
}

/** Missing values become "unknown" here, once, so that no rule can forget them. */
function ask<Needed, Offered>(
  { train: neededBy, judge, show }: Comparison<Needed, Offered>,
  offered: Offered | undefined,
): Question {
  return (train) => {
    const needed = neededBy(train);
    if (needed === undefined) return trainMissing;
    const trainValue = show?.train(needed);
    if (offered === undefined) return { ...registerMissing, trainValue };
    return { trainValue, registerValue: show?.track(offered), ...judge(needed, offered) };
  };
}

/** Asks every reading of the values: a local value counts like any other, and a contradiction that changes the outcome leaves it open. */
export function questionOf<Needed, Offered>(
  comparison: Comparison<Needed, Offered>,
  values: Values,
  known?: Map<string, Question>,
): Question {
  const read = (reading: Values): Question => {
    const offered = comparison.track(reading);
    const key = offered === undefined ? "" : JSON.stringify(offered);
    const question = known?.get(key) ?? ask(comparison, offered);
    known?.set(key, question);
    return question;
  };
  const byCode = read(values);
  const others = otherReadings(values);
  const differing = (readings: readonly Values[]): Question[] =>
    readings.map(read).filter((question) => question !== byCode);
  const [rivals, local] = [differing(others.rivals), differing(others.alongTrack)];
  if (rivals.length === 0 && local.length === 0) return byCode;

  return (train) => {
    const judgement = byCode(train);
    const agreed = rivals.every((rival) => rival(train).outcome === judgement.outcome)
      ? judgement
      : { ...judgement, ...unknown("register", "label-disagrees") };
    const all = [agreed, ...local.map((question) => question(train))];
    const speeds = all.flatMap(({ speed }) => speed ?? []);
    return { ...worstOf(all), ...(speeds.length > 0 && { speed: Math.min(...speeds) }) };
  };
}

const MOST_DISTINCT_OFFERS = 20_000;

/** A rule on one block of a track's values. It reads each distinct block once. */
export function rule<Needed, Offered>(
  declaration: Pick<RuleFacts, "id" | "fields" | "parameters"> &
    Partial<RuleFacts> & { readonly reads: keyof TrackBlocks<Values> } & Comparison<Needed, Offered>,
): Rule {
  const byBlock = new WeakMap<Values, Question>();
  const byOffer = new Map<string, Question>();
  const { id, fields, parameters, scope = "vehicle", secondary = false } = declaration;
  return {
    ...{ id, fields, parameters, scope, secondary },
    questionFor(track) {
      const values = track.values[declaration.reads];
      if (byOffer.size > MOST_DISTINCT_OFFERS) byOffer.clear();
      const question = byBlock.get(values) ?? questionOf(declaration, values, byOffer);
      byBlock.set(values, question);
      return question;
    },
  };
}

/** For a rule that must first ask whether it concerns the train at all. Its judge answers for what is missing. */
export const wholeTrain = (train: Train): Train => train;
