/** The sections and points of a route, ready to be judged again for a changed train. */
import { runsThatWay, type Assessor } from "../../compatibility/assessor";
import { assessment, type Assessment } from "../../compatibility/best-track";
import { POINT_RULES, type PointUse } from "../../compatibility/rule-book";
import type { Values } from "../../network/values";
import type { Network } from "../../snapshot/network";
import type { PointStep, SectionStep, Step } from "../routes/trace";

/** One way through a place: a track of a section, or a point as a whole. */
export interface Passage {
  readonly state: string;
  readonly values: readonly Values[];
  readonly judge: (assessor: Assessor) => Assessment;
}

export interface Place {
  /** Zero for a point. */
  readonly lengthMetres: number;
  readonly isPoint: boolean;
  readonly judge: (assessor: Assessor) => Assessment;
  /** Tracks in their normal direction first. */
  readonly passages: readonly Passage[];
}

const USES: readonly PointUse[] = ["passing", "stop", "stabling"];

function sectionPlace(network: Network, { section, forward, lengthMetres }: SectionStep): Place {
  const ends = network.endsOf(section);
  const { state } = section.dataset.release;
  const judge: Place["judge"] = (assessor) => assessor.section(section, ends)(forward);
  const passages = section.tracks
    .toSorted((a, b) => Number(runsThatWay(b, forward)) - Number(runsThatWay(a, forward)))
    .map((track): Passage => {
      const alone = { ...section, tracks: [track] };
      const { infrastructure, local, energy, controlCommand } = track.values;
      const values = [infrastructure, local, energy, controlCommand, ...track.tunnels.map((tunnel) => tunnel.values)];
      return { state, values, judge: (assessor) => assessor.section(alone, ends)(forward) };
    });
  return {
    lengthMetres,
    isPoint: false,
    judge,
    passages: passages.length > 0 ? passages : [{ state, values: [], judge }],
  };
}

/** None for a step that only carries a remark, such as a change of gauge. */
function pointPlaces({ point, results }: PointStep): Place[] {
  const uses = USES.filter((use) => POINT_RULES[use].some(({ id }) => results.some(({ rule }) => rule === id)));
  const judge: Place["judge"] = (assessor) => assessment(uses.flatMap((use) => assessor.point(point, use).results));
  const tracks = point.descriptions.flatMap((description) => description.tracks);
  const values = tracks.flatMap((track) => [track, ...track.tunnels]).map((element) => element.values);
  return uses.length > 0
    ? [{ lengthMetres: 0, isPoint: true, judge, passages: [{ state: point.state, values, judge }] }]
    : [];
}

export const placesOf = (network: Network, steps: readonly Step[]): Place[] =>
  steps.flatMap((step) => (step.kind === "section" ? sectionPlace(network, step) : pointPlaces(step)));
