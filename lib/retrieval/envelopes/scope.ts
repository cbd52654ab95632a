/** The part of the network that an envelope is for. */
import { listOf, stateName } from "../../language/local";
import type { FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import type { PointInForce, SectionInForce, TrackInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { pointName } from "../interfaces/boundary";
import { traceRoute } from "../routes/trace";
import { criteriaOf } from "../search/criteria";
import { sectionsMatching } from "../search/sections-matching";
import { sentenceOf } from "../search/sentence";
import type { EnvelopeQuestion } from "./question";

export interface Part {
  readonly section: SectionInForce;
  /** Those of its tracks that belong to the scope. */
  readonly tracks: readonly TrackInForce[];
}

export interface Scope {
  readonly name: string;
  /** The search that chose it, read back. */
  readonly searched?: string;
  readonly parts: readonly Part[];
  readonly points: readonly PointInForce[];
}

const whole = (section: SectionInForce): Part => ({ section, tracks: section.tracks });

async function partsOf(snapshot: Snapshot, question: EnvelopeQuestion): Promise<Omit<Scope, "points"> | FieldProblem> {
  const { corridor: name, route, search } = question;
  const { sections } = snapshot.network;
  if (search) {
    const searched = sentenceOf(search, criteriaOf(search));
    return { name: words("design.scope.search"), searched, parts: await sectionsMatching(snapshot, search) };
  }
  if (name) {
    const isOnIt = ({ values }: TrackInForce): boolean =>
      values.infrastructure.labels("freightCorridor").includes(name);
    const parts = sections.map((section) => ({ section, tracks: section.tracks.filter(isOnIt) }));
    return { name: words("design.scope.corridor", { name }), parts: parts.filter(({ tracks }) => tracks.length > 0) };
  }
  if (!route) return { name: "", parts: sections.map(whole) };
  const { points, steps } = traceRoute(snapshot, route);
  const [from, to] = [points[0], points.at(-1)];
  if (!from || !to) return { field: "route", message: words("design.problems.noRoute") };
  const passed = new Set(steps.flatMap((step) => (step.kind === "section" ? step.section : [])));
  return {
    name: words("design.scope.route", { from: pointName(from), to: pointName(to) }),
    parts: Array.from(passed, whole),
  };
}

export async function scopeOf(snapshot: Snapshot, question: EnvelopeQuestion): Promise<Scope | FieldProblem> {
  const { network, date } = snapshot;
  const states = question.states?.includes("ALL") ? undefined : question.states && [...new Set(question.states)];
  const lacking = states?.find((code) => !network.datasets.some(({ release }) => release.state === code));
  if (lacking)
    return { field: "states", message: words("design.problems.noState", { state: stateName(lacking), date }) };
  const found = await partsOf(snapshot, question);
  if ("field" in found) return found;

  const parts = found.parts.filter(({ section }) => states?.includes(section.dataset.release.state) ?? true);
  const within = states && listOf(states.map((code) => stateName(code)));
  const name =
    within && found.name ? words("design.scope.within", { name: found.name, states: within }) : found.name || within;
  const points = [...new Set(parts.flatMap(({ section }) => network.endsOf(section)))];
  return { name: name ?? words("design.scope.all"), searched: found.searched, parts, points };
}
