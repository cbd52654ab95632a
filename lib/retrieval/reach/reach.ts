/** Where can this train go? */
import { z } from "zod";
import { composedTrainSchema } from "../../compatibility/composed-train";
import { RULES_VERSION } from "../../compatibility/rule-book";
import { resultWords } from "../../language/route-words";
import { groupBy } from "../../network/group-by";
import { onceEach } from "../../network/once";
import { Refusal } from "../../network/refusal";
import type { Bounds, Network } from "../../snapshot/network";
import type { Snapshot } from "../../snapshot/register";
import { asOfFields, citationOf, type Citation } from "../citation";
import { drawingOrder } from "../map/drawing-order";
import { boundsOfPoints } from "../map/overview";
import { knowsPoint } from "../routes/known";
import { routeFieldsSchema } from "../routes/question";
import { trainOnNetwork } from "../routes/train-on-network";
import { metresByRule, type RuleMetres } from "./by-rule";
import { REACHES, SECTION_CLASSES, WAYS, type Reach, type SectionClass, type Way } from "./classes";
import { reachFrom, type Barrier, type Reached } from "./from-depot";
import { surveyOf, type Survey } from "./survey";

export const reachQuestionSchema = z.strictObject({
  train: composedTrainSchema,
  depot: routeFieldsSchema.shape.from.nullish(),
  /** Also count the metres by rule, which takes a second pass over the network. */
  byRule: z.boolean().optional(),
  ...asOfFields,
});

export type ReachQuestion = z.output<typeof reachQuestionSchema>;

/** In metres. Each way includes the better ones, and without a depot all are zero. */
export interface Lengths {
  readonly outcomes: Record<SectionClass, number>;
  readonly reached: Record<Way, number>;
}

/** One reason for which the train is stopped. */
export interface Blocker {
  readonly rule: string;
  readonly message: string;
  readonly sections: number;
  readonly lengthMetres: number;
  /** The id of one such section. */
  readonly example: string;
}

export interface ReachAnswer extends Citation, Lengths {
  readonly rulesVersion: number;
  /** `inForce` is false for a point that is not valid on the date, and `fails` says what fails at the point itself. */
  readonly depot: { readonly id: string; readonly inForce: boolean; readonly fails: readonly string[] } | null;
  /** Around what is reached, and where the train is stopped. */
  readonly bounds: Bounds | null;
  readonly states: readonly (Lengths & { readonly state: string })[];
  readonly rules?: readonly RuleMetres[];
  /** The most frequent first. */
  readonly blockers: readonly Blocker[];
  readonly legend: readonly { readonly outcome: SectionClass; readonly reach: Reach | null }[];
  /** For each section in the order of the map's geometry, its row of the legend as one digit to base 36. */
  readonly sections: string;
}

/** The train on every section, and from the depot if there is one in force. */
export function surveyAndReach(snapshot: Snapshot, { train, depot }: ReachQuestion): [Survey, Reached | null] {
  const { network } = snapshot;
  if (depot && !knowsPoint(snapshot, depot)) throw new Refusal("unknown-point", "depot", depot);
  const survey = surveyOf(trainOnNetwork(network, train));
  return [survey, depot && network.point(depot) ? reachFrom(survey, network.nodeOf(depot)) : null];
}

const noLengths = (): Lengths => ({
  outcomes: { pass: 0, condition: 0, minor: 0, differs: 0, unknown: 0, fail: 0 },
  reached: { clear: 0, minor: 0, "no-fail": 0 },
});

function lengthsOf(survey: Survey, reached: Reached | null): Pick<ReachAnswer, keyof Lengths | "states"> {
  const [whole, byState] = [noLengths(), new Map<string, Lengths>()];
  for (const [edge, { dataset, lengthMetres }] of survey.train.network.sections.entries()) {
    const own = byState.get(dataset.release.state) ?? noLengths();
    byState.set(dataset.release.state, own);
    const ways = WAYS.slice(REACHES.indexOf(reached?.reaches[edge] ?? "beyond"));
    for (const lengths of [whole, own]) {
      lengths.outcomes[survey.classOf(edge)] += lengthMetres;
      for (const way of ways) lengths.reached[way] += lengthMetres;
    }
  }
  return { ...whole, states: Array.from(byState, ([state, lengths]) => ({ state, ...lengths })) };
}

function blockersOf(network: Network, barriers: readonly Barrier[]): Blocker[] {
  const fails = barriers.flatMap(({ edge, fails }) => fails.map((result) => ({ edge, result })));
  const alike = groupBy(fails, ({ result }) => resultWords(result));
  return Array.from(alike, ([message, group]): Blocker => {
    const [{ result, edge: first }] = group;
    const edges = [...new Set(group.map(({ edge }) => edge))];
    return {
      rule: result.rule,
      message,
      sections: edges.length,
      lengthMetres: edges.reduce((sum, edge) => sum + network.sectionAt(edge).lengthMetres, 0),
      example: network.sectionAt(first).id,
    };
  }).sort((a, b) => b.sections - a.sections || b.lengthMetres - a.lengthMetres);
}

const boundsOfReach = (network: Network, { reaches }: Reached): Bounds | null =>
  boundsOfPoints(
    network.sections.flatMap((section, edge) => (reaches[edge] === "beyond" ? [] : network.endsOf(section))),
  );

const edgesAsDrawn = onceEach((network: Network): readonly number[] => {
  const edgeOf = new Map(network.sections.map((section, edge) => [section, edge]));
  return drawingOrder(network).sections.map(({ section }) => edgeOf.get(section) ?? 0);
});

/** Every row that a legend can have, in its order. */
const ROWS = [null, ...REACHES].flatMap((reach) => SECTION_CLASSES.map((outcome) => ({ outcome, reach })));

function colouringOf(survey: Survey, reached: Reached | null): Pick<ReachAnswer, "legend" | "sections"> {
  const rows = edgesAsDrawn(survey.train.network).map((edge) => {
    const group = reached ? 1 + REACHES.indexOf(reached.reaches[edge] ?? "beyond") : 0;
    return group * SECTION_CLASSES.length + SECTION_CLASSES.indexOf(survey.classOf(edge));
  });
  const used = [...new Set(rows)].sort((a, b) => a - b);
  return {
    legend: used.flatMap((row) => ROWS[row] ?? []),
    sections: rows.map((row) => used.indexOf(row).toString(36)).join(""),
  };
}

export function reachOf(snapshot: Snapshot, question: ReachQuestion): ReachAnswer {
  const [survey, reached] = surveyAndReach(snapshot, question);
  const fails = reached?.depotFails.map(resultWords) ?? [];
  return {
    ...citationOf(snapshot),
    rulesVersion: RULES_VERSION,
    depot: question.depot ? { id: question.depot, inForce: reached !== null, fails } : null,
    bounds: reached && boundsOfReach(snapshot.network, reached),
    ...lengthsOf(survey, reached),
    ...(question.byRule && { rules: metresByRule(survey) }),
    blockers: blockersOf(snapshot.network, reached?.barriers ?? []),
    ...colouringOf(survey, reached),
  };
}
