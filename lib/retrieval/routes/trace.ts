/** A route with every result along it. Answers, diagrams and reports are all made from this. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { GaugeInUse } from "../../compatibility/gauge-change";
import type { RuleResult } from "../../compatibility/outcome";
import type { PointUse } from "../../compatibility/rule-book";
import type { PointInForce, SectionInForce, TrackInForce } from "../../network/in-force";
import { Refusal } from "../../network/refusal";
import { edgeOf, runsForward } from "../../routing/graph";
import type { Network } from "../../snapshot/network";
import { typeOf } from "../../snapshot/place-index";
import type { Snapshot } from "../../snapshot/register";
import { connectedOnAnyDate } from "./connection";
import { knowsPoint, knowsSection } from "./known";
import { legsOf } from "./legs";
import { pointsToPass, type RouteQuestion } from "./question";
import { searchRoute, type LegWay } from "./search";
import type { TrainOnNetwork } from "./train-on-network";

interface Judged {
  /** Its ends as indexes into the route's points. */
  readonly fromIndex: number;
  readonly toIndex: number;
  readonly lengthMetres: number;
  /** The train as it is here. Without one there are no results. */
  readonly train: ComposedTrain | null;
  readonly results: readonly RuleResult[];
}

export interface SectionStep extends Judged {
  readonly kind: "section";
  readonly section: SectionInForce;
  /** From the section's start to its end. */
  readonly forward: boolean;
  /** The track that was judged. Null on a link, and without a train. */
  readonly track: TrackInForce | null;
}

export interface PointStep extends Judged {
  readonly kind: "point";
  readonly point: PointInForce;
  /** What the train does there beside passing. Left out on the step for a change of gauge. */
  readonly uses?: readonly PointUse[];
}

export type Step = SectionStep | PointStep;

export type NoRoute = "not-connected" | "not-valid-on-date" | "avoided";

export interface Trace {
  readonly question: RouteQuestion;
  /** Set where there is no route. Then the lists are empty. */
  readonly reason?: NoRoute;
  readonly ways: readonly LegWay[];
  readonly points: readonly PointInForce[];
  /** In running order. A point at which the train changes has a step for each train. */
  readonly steps: readonly Step[];
}

function refuseUnknown(snapshot: Snapshot, question: RouteQuestion): void {
  const { points, sections } = question.avoid;
  const avoided = points.map((id, index) => [`avoid.points.${index}`, id] as const);
  for (const [field, id] of [...pointsToPass(question), ...avoided])
    if (!knowsPoint(snapshot, id)) throw new Refusal("unknown-point", field, id);
  for (const [index, id] of sections.entries())
    if (!knowsSection(snapshot, id)) throw new Refusal("unknown-section", `avoid.sections.${index}`, id);
}

const PASSENGER_POINTS = ["station", "small station", "passenger terminal", "passenger stop"];

function usesOf(point: PointInForce, { stops, stopsEverywhere, stabling }: RouteQuestion): PointUse[] {
  const uses: PointUse[] = [];
  if (stops.includes(point.id) || (stopsEverywhere && PASSENGER_POINTS.includes(typeOf(point) ?? "")))
    uses.push("stop");
  if (stabling.includes(point.id)) uses.push("stabling");
  return uses;
}

function stepsAlong(network: Network, ways: readonly LegWay[], question: RouteQuestion): Step[] {
  const steps: Step[] = [];
  let index = 0;
  let train: TrainOnNetwork | null | undefined;
  let gauge = new GaugeInUse({});

  function addPoint(node: number, results: readonly RuleResult[], uses?: readonly PointUse[]): void {
    const [point, here] = [network.pointAt(node), train?.train ?? null];
    steps.push({ kind: "point", fromIndex: index, toIndex: index, lengthMetres: 0, point, uses, train: here, results });
  }

  function arriveAt(node: number): void {
    const uses = usesOf(network.pointAt(node), question);
    const results = ["passing" as const, ...uses].flatMap((use) => train?.point(node, use).results ?? []);
    addPoint(node, results, uses);
  }

  for (const way of ways) {
    if (way.train !== train) {
      const [before, after = {}] = [train?.assessor.consist.whole, way.train?.assessor.consist.whole];
      // A new locomotive does not regauge the wagons behind it.
      if (before?.wheelsetGauges?.toSorted().join() !== after.wheelsetGauges?.toSorted().join())
        gauge = new GaugeInUse(after);
      train = way.train;
      arriveAt(way.from);
    }
    for (const arc of way.arcs) {
      const [tail, head, assessed] = [network.graph.tail(arc), network.graph.head(arc), train?.section(arc)];
      const change = assessed?.track && gauge.enter(assessed.track, network.pointAt(tail));
      if (change) addPoint(tail, [change]);
      steps.push({
        kind: "section",
        fromIndex: index,
        toIndex: ++index,
        lengthMetres: network.graph.length(arc),
        section: network.sectionAt(edgeOf(arc)),
        forward: runsForward(arc),
        track: assessed?.track ?? null,
        train: train?.train ?? null,
        results: assessed?.results ?? [],
      });
      arriveAt(head);
    }
  }
  return steps;
}

export function traceRoute(snapshot: Snapshot, question: RouteQuestion): Trace {
  refuseUnknown(snapshot, question);
  const { network, releases } = snapshot;
  const none = (reason: NoRoute): Trace => ({ question, reason, ways: [], points: [], steps: [] });
  const toPass = pointsToPass(question).map(([, id]) => id);
  if (!toPass.every((id) => network.point(id))) return none("not-valid-on-date");

  const legs = legsOf(network, question);
  const ways = searchRoute(network, legs, question);
  if (!ways) {
    if (searchRoute(network, legs, { prefer: "shortest" })) return none("avoided");
    return none(connectedOnAnyDate(releases, toPass) ? "not-valid-on-date" : "not-connected");
  }
  const nodes = [
    network.nodeOf(question.from),
    ...ways.flatMap(({ arcs }) => arcs.map((arc) => network.graph.head(arc))),
  ];
  const points = nodes.map((node) => network.pointAt(node));
  return { question, ways, points, steps: stepsAlong(network, ways, question) };
}
