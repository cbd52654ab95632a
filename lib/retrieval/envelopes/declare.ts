/** The few shapes that requirements have, so that their declarations read like the rule book. */
import type { ParameterKey } from "../../catalogue/catalogue";
import { passes } from "../../compatibility/outcome";
import type { Rule } from "../../compatibility/rule";
import type { Train, TrainField } from "../../compatibility/train";
import { trainPhrases } from "../../language/train-words";
import { entryWords } from "../../language/value-words";
import type { TrackInForce } from "../../network/in-force";
import { Values } from "../../network/values";
import { anyOf, NO_DATA, NOTHING, type Demand } from "./demand";
import { figuresOf, strictest, type Terms } from "./figures";
import { onBlock, once, type Bound, type Named, type Options, type Reader } from "./requirement";

type FieldOf<Value> = { [Field in TrainField]: Train[Field] extends Value | undefined ? Field : never }[TrainField];
export type Block = keyof TrackInForce["values"];

/** Two requirements can bound one field, and then the stricter holds. */
export const toFigure =
  (kind: Bound["kind"], field: FieldOf<number>): NonNullable<Bound["toTrain"]> =>
  (figure, train) => ({ [field]: strictest(kind, [Math.max(figure, 0), train[field] ?? Math.max(figure, 0)]) });

interface BoundTerms extends Named, Terms {
  readonly field?: FieldOf<number>;
  /** Other parameters that say whether the limit holds, and the reader that asks them first. */
  readonly context?: readonly ParameterKey[];
  readonly where?: (read: Reader) => Reader;
}

export function bound(block: Block, terms: BoundTerms): Bound {
  const { id, rule, keys, kind, unit, field, context = [], where } = terms;
  const read = figuresOf(terms);
  const source = onBlock(block, [...keys, ...context], where?.(read) ?? read);
  return { id, rule, keys, kind, unit, source, toTrain: field && toFigure(kind, field) };
}

const saidIn = (values: Values, keys: readonly ParameterKey[]): string[] =>
  keys
    .flatMap((key) => values.entries(key))
    .flatMap((entry) => {
      const datum = entry.datum ?? entry.besideZero;
      if (!datum) return [];
      const isCategory = datum.kind === "choice" && entry.parameter?.key === "loadCapability";
      return isCategory ? datum.label : entryWords(entry);
    });

const EMPTY = Values.ofEntries([]);

interface Probe {
  /** Each option as the train that has it, the one that a designer would rather have first. */
  readonly trains: ReadonlyMap<string, Train>;
  /** A condition, such as a lower speed or a brake that is isolated, still lets the vehicle run. */
  readonly underConditions?: boolean;
  /** What the rule must know of the train besides. */
  readonly given?: Train;
}

/** Puts every option to the check's own rule, so that the two cannot disagree. */
function optionsPassing(question: ReturnType<Rule["questionFor"]>, probe: Probe): string[] {
  return [...probe.trains].flatMap(([option, train]) => {
    const judgement = question({ ...probe.given, ...train });
    return passes(judgement) || (probe.underConditions && judgement.outcome === "condition") ? option : [];
  });
}

export const askRule =
  (rule: Rule, block: Block, keys: readonly ParameterKey[], probe: Probe): Reader =>
  (values): Demand => {
    const blocks = { infrastructure: EMPTY, energy: EMPTY, controlCommand: EMPTY, local: EMPTY, [block]: values };
    const question = rule.questionFor({ id: "", direction: "both", values: blocks, tunnels: [], outdated: false });
    const [passing, says] = [optionsPassing(question, probe), saidIn(values, keys)];
    const asksNothing = passing.length === probe.trains.size && says.length === 0;
    if (asksNothing) return NOTHING;
    // An option that needs nothing of the line passes on missing data too, and that is no coverage.
    return says.length === 0 ? NO_DATA : anyOf(passing, says);
  };

export interface ChoiceTerms extends Omit<Named, "rule">, Probe {
  readonly rule: Rule;
  readonly context?: readonly ParameterKey[];
  readonly inWords?: Options["inWords"];
  /** It informs the designer, and is no value of the vehicle. */
  readonly informs?: boolean;
}

export function choice(block: Block, terms: ChoiceTerms): Options {
  const { id, rule, keys, trains, inWords, informs, context = [] } = terms;
  const read = once([...keys, ...context], askRule(rule, block, keys, terms));
  return {
    id,
    keys,
    inWords,
    rule: rule.id,
    kind: "choice",
    options: [...trains.keys()],
    source: { over: "line", onTrack: ({ values }) => read(values[block]) },
    toTrain: informs ? undefined : ([option = ""]) => trains.get(option) ?? {},
  };
}

type Choosing = Pick<ChoiceTerms, "trains" | "inWords" | "underConditions">;

export const oneOf = (field: FieldOf<string>, labels: readonly string[]): Choosing => ({
  trains: new Map(labels.map((label) => [label, { [field]: label }])),
  inWords: (label) => trainPhrases().option(field, label),
});

export const yesOrNo = (field: FieldOf<boolean>): Choosing => ({
  trains: new Map([
    ["N", { [field]: false }],
    ["Y", { [field]: true }],
  ]),
  inWords: (option) => trainPhrases().option(field, option === "Y"),
});

/** For equipment that some lines forbid. A vehicle without it meets them all, so the question is how it must be fitted. */
export function switchable(field: TrainField, off: "canBeIsolated" | "canBeStopped"): Choosing {
  const trains = new Map<string, Train>([
    ["always on", { [field]: { fitted: true, [off]: false } }],
    ["can be switched off", { [field]: { fitted: true, [off]: true } }],
  ]);
  return { trains, underConditions: true, inWords: (option) => trainPhrases().value(trains.get(option) ?? {}, field) };
}

/** For a yes-or-no that is one part of a larger rule. */
export function required(named: Named, field: FieldOf<boolean>, source: Options["source"]): Options {
  const { trains, inWords } = yesOrNo(field);
  return {
    ...named,
    kind: "choice",
    source,
    inWords,
    options: ["N", "Y"],
    toTrain: ([one = ""]) => trains.get(one) ?? {},
  };
}

export function requiredIf(answer: boolean | undefined): Demand {
  if (answer === undefined) return NO_DATA;
  return anyOf(answer ? ["Y"] : ["N", "Y"], [trainPhrases().t(answer ? "value.yes" : "value.no")]);
}
