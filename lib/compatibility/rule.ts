import { parameterByKey, type ParameterKey } from "../catalogue/catalogue";
import { splitIntoBlocks, type TrackBlocks } from "../network/blocks";
import type { Entry } from "../network/entries";
import type { PointInForce, TrackInForce } from "../network/in-force";
import { Values } from "../network/values";
import { otherReadings } from "./other-readings";
import { lacks, overConditions, registerMissing, trainMissing, unknown, worstOf, type Judgement } from "./outcome";
import type { RuleFacts } from "./rule-facts";
import { byKey } from "../network/once";
import { signatureOf } from "./sharing";
import type { Train, TrainField } from "./train";

/** A rule with the register's side already read. Tracks that say the same share one. */
export type Question = (train: Train) => Judgement;

export type BlockName = keyof TrackBlocks<unknown>;

export interface Rule extends RuleFacts {
  /** Set where its question follows from this one block of a track, and many tracks share that block. */
  readonly block?: BlockName;
  questionFor(track: TrackInForce, state?: string): Question;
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
  /** The field without which it does not say, where the rule has others that can be left out. */
  readonly needs?: TrainField;
  /** What the track offers, as plain data. Undefined where the register does not say. */
  readonly track: (values: Values) => Offered | undefined;
  readonly judge: (needed: Needed, offered: Offered) => Judgement;
  /** Both values in words, for a judgement that does not bring its own. */
  readonly show?: { readonly train: (needed: Needed) => string; readonly track: (offered: Offered) => string };
}

/** Missing values become "unknown" here, once, so that no rule can forget them. */
function ask<Needed, Offered>(
  { train: neededBy, judge, show, needs }: Comparison<Needed, Offered>,
  offered: Offered | undefined,
): Question {
  const absent = needs ? lacks(needs) : trainMissing;
  return (train) => {
    const needed = neededBy(train);
    if (needed === undefined) return absent;
    const trainValue = show?.train(needed);
    if (offered === undefined) return { ...registerMissing, trainValue };
    return { trainValue, registerValue: show?.track(offered), ...judge(needed, offered) };
  };
}

/** Asks every reading of the values: a local value counts like any other, and a contradiction that changes the outcome leaves it open. */
export function questionOf<Needed, Offered>(
  comparison: Comparison<Needed, Offered>,
  values: Values,
  byOffer: (offer: string, make: () => Question) => Question,
): Question {
  const read = (reading: Values): Question => {
    const offered = comparison.track(reading);
    return byOffer(offered === undefined ? "" : JSON.stringify(offered), () => ask(comparison, offered));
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
    return { ...overConditions(worstOf(all), all), ...(speeds.length > 0 && { speed: Math.min(...speeds) }) };
  };
}

const BLOCK_NAMES: readonly BlockName[] = ["infrastructure", "energy", "controlCommand", "local"];

/** The block in which a section's track keeps the parameter. */
function blockOf(key: ParameterKey): BlockName {
  const parameter = parameterByKey("section-track", key);
  const blocks = splitIntoBlocks([{ id: parameter?.xml?.id ?? parameter?.table1?.number ?? key, applicable: "N" }]);
  return BLOCK_NAMES.find((name) => blocks[name].length > 0) ?? "infrastructure";
}

export interface ValuesRule extends Rule {
  /** The same question for an element that keeps its values together, such as a point's track. */
  questionOn(values: Values): Question;
}

/** A rule on a track's values. It sees only the parameters that it declares, and reads each distinct statement of them once. */
export function rule<Needed, Offered>(
  declaration: Pick<RuleFacts, "id" | "fields" | "parameters"> & Partial<RuleFacts> & Comparison<Needed, Offered>,
): ValuesRule {
  const { id, fields, parameters, scope = "vehicle", secondary = false } = declaration;
  const [bySignature, byOffer] = [byKey<Question>(), byKey<Question>()];
  const sources = BLOCK_NAMES.map((block) => ({
    block,
    keys: parameters.filter((key) => blockOf(key) === block),
  })).filter(({ keys }) => keys.length > 0);

  function questionFrom(valuesIn: (block: BlockName) => Values): Question {
    const entries: Entry[] = [];
    for (const { block, keys } of sources) {
      const values = valuesIn(block);
      for (const key of keys) for (const entry of values.entries(key)) entries.push(entry);
    }
    return bySignature(signatureOf(entries), () => questionOf(declaration, Values.ofEntries(entries), byOffer));
  }

  const block = sources[0]?.block ?? "infrastructure";
  return {
    id,
    fields,
    parameters,
    scope,
    secondary,
    block: sources.length <= 1 && block !== "local" ? block : undefined,
    questionOn: (values) => questionFrom(() => values),
    questionFor: ({ values }) => questionFrom((name) => values[name]),
  };
}

/** For a rule that must first ask whether it concerns the train at all. Its judge answers for what is missing. */
export const wholeTrain = (train: Train): Train => train;
