/** The first process of Table 2: may this train run from here to there? */
import { z } from "zod";
import type { RuleResult, SectionAssessment } from "../compatibility/assessor";
import { GaugeInUse } from "../compatibility/gauge-change";
import { VERDICTS, worstOf, type Outcome, type Verdict } from "../compatibility/outcome";
import { RULES, RULES_VERSION, UNCHECKED_RULES } from "../compatibility/rule-book";
import { trainSchema, type Train } from "../compatibility/train";
import type { SectionInForce } from "../network/in-force";
import { Refusal } from "../network/refusal";
import { edgeOf, type Arc } from "../routing/graph";
import type { Network } from "../snapshot/network";
import type { Snapshot } from "../snapshot/register";
import { asOfFields, citationOf, citedRelease, type Citation, type CitedRelease } from "./citation";
import { connectedOnAnyDate } from "./connection";
import { PREFERENCES, searchRoute, trainOnNetwork, type TrainOnNetwork } from "./route-search";
import { stretchesOf, type Step, type Stretch } from "./stretches";

const pointId = z.string().trim().min(1).max(200);

export const routeQuestionSchema = z.strictObject({
  from: pointId,
  to: pointId,
  via: z.array(pointId).max(200).default([]),
  prefer: z.enum(PREFERENCES).default("no-failures"),
  train: trainSchema.nullish(),
  ...asOfFields,
});

export type RouteQuestion = z.output<typeof routeQuestionSchema>;

export interface RouteSection {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly lengthMetres: number;
  /** Null without a train, as are the next three. */
  readonly outcome: Outcome | null;
  /** The track that was judged. */
  readonly track: string | null;
  /** In km/h. Null where a limit is not known. */
  readonly permittedSpeed: number | null;
  /** The train protection system that the train uses. */
  readonly protection: string | null;
}

export interface RouteCheck extends Citation {
  readonly found: boolean;
  readonly reason?: "not-connected" | "not-valid-on-date";
  readonly lengthMetres: number;
  readonly points: readonly string[];
  /** One for each of `points`. */
  readonly places: readonly { readonly name: string; readonly latitude: number; readonly longitude: number }[];
  readonly sections: readonly RouteSection[];
  /** It speaks for `checkedRules` only. */
  readonly verdict: Verdict | null;
  readonly findings: readonly Stretch[];
  readonly checkedRules: readonly string[];
  readonly uncheckedRules: readonly string[];
  readonly rulesVersion: number;
  readonly releases: readonly CitedRelease[];
}

export function checkRoute(snapshot: Snapshot, { from, to, via, prefer, train }: RouteQuestion): RouteCheck {
  const { network, releases } = snapshot;
  const stops = [from, ...via, to];
  for (const [index, id] of stops.entries()) {
    const field = index === 0 ? "from" : index > via.length ? "to" : `via.${index - 1}`;
    if (!releases.some((release) => release.points.has(id))) throw new Refusal("unknown-point", field, id);
  }

  const frame = {
    ...citationOf(snapshot),
    checkedRules: train ? RULES.map((rule) => rule.id) : [],
    uncheckedRules: train ? UNCHECKED_RULES : [],
    rulesVersion: RULES_VERSION,
  };
  const placed = train ? trainOnNetwork(network, train) : null;
  const allInForce = stops.every((id) => network.point(id));
  const path = allInForce
    ? searchRoute(
        network,
        stops.map((id) => network.nodeOf(id)),
        placed,
        prefer,
      )
    : null;
  if (!path) {
    const reason = !allInForce || connectedOnAnyDate(releases, stops) ? "not-valid-on-date" : "not-connected";
    return {
      found: false,
      reason,
      ...frame,
      lengthMetres: 0,
      points: [],
      places: [],
      sections: [],
      verdict: null,
      findings: [],
      releases: [],
    };
  }

  const nodes = [network.nodeOf(from), ...path.map((arc) => network.graph.head(arc))];
  const points = nodes.map((node) => network.pointAt(node));
  const ids = points.map((point) => point.id);
  const sections = path.map((arc) => network.sectionAt(edgeOf(arc)));
  const assessed = placed ? path.map((arc) => placed.section(arc)) : [];
  const findings = placed && train ? stretchesOf(stepsOf({ network, nodes, path, assessed }, placed, train), ids) : [];
  return {
    found: true,
    // A journey that goes nowhere has had nothing checked.
    verdict: placed && path.length > 0 ? VERDICTS[worstOf(findings.map(({ outcome }) => ({ outcome }))).outcome] : null,
    lengthMetres: sections.reduce((sum, section) => sum + section.lengthMetres, 0),
    ...frame,
    points: ids,
    places: points.map(({ name, position }) => ({ name, ...position })),
    sections: sections.map((section, index) =>
      routeSection(section, ids[index] ?? from, ids[index + 1] ?? to, assessed[index]),
    ),
    findings,
    releases: Array.from(new Set(sections.map((section) => section.dataset)), citedRelease),
  };
}

interface Journey {
  readonly network: Network;
  readonly nodes: readonly number[];
  readonly path: readonly Arc[];
  readonly assessed: readonly SectionAssessment[];
}

function stepsOf({ network, nodes, path, assessed }: Journey, placed: TrainOnNetwork, train: Train): Step[] {
  const gauge = new GaugeInUse(train);
  return nodes.flatMap((node, index) => {
    const [arc, leaving] = [path[index], assessed[index]];
    const change = leaving?.track && gauge.enter(leaving.track, network.pointAt(node));
    const atPoint = {
      fromIndex: index,
      toIndex: index,
      lengthMetres: 0,
      results: [...placed.point(node).results, ...(change ? [change] : [])],
    };
    if (arc === undefined || !leaving) return [atPoint];
    return [
      atPoint,
      { fromIndex: index, toIndex: index + 1, lengthMetres: network.graph.length(arc), results: leaving.results },
    ];
  });
}

function routeSection(
  { id, lengthMetres }: SectionInForce,
  from: string,
  to: string,
  assessed?: SectionAssessment,
): RouteSection {
  const resultOf = (rule: string): RuleResult | undefined => assessed?.results.find((result) => result.rule === rule);
  const [line, load, protection] = [resultOf("speed")?.speed, resultOf("load")?.speed, resultOf("train-protection")];
  return {
    id,
    from,
    to,
    lengthMetres,
    outcome: assessed?.outcome ?? null,
    track: assessed?.track?.id ?? null,
    permittedSpeed: line !== undefined && load !== undefined ? Math.min(line, load) : null,
    protection: protection?.outcome === "pass" ? (protection.using ?? null) : null,
  };
}
