import type { SectionInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { importanceOf } from "../../snapshot/place-index";
import { drawingOrder } from "./drawing-order";
import { MARK, toSteps, toWorld, type Geometry, type Names } from "./payloads";

export const marksOf = ({ link, dataset, tracks, hasOutdatedEnd }: SectionInForce): number =>
  (link ? MARK.link : 0) |
  (dataset.lapsedAfter ? MARK.lapsed : 0) |
  (tracks.some((track) => track.outdated) ? MARK.outdatedTracks : 0) |
  (hasOutdatedEnd ? MARK.outdatedEnd : 0);

export function geometryOf(network: Network): Geometry {
  const { points, sections } = drawingOrder(network);
  return {
    points: toSteps(points.map(({ position }) => toWorld(position))),
    ends: sections.flatMap(({ from, to }, index) => [from - (sections[index - 1]?.to ?? 0), to - from]),
    marks: sections.map(({ section, reversed }) => marksOf(section) | (reversed ? MARK.reversed : 0)),
  };
}

export function namesOf(network: Network): Names {
  const { points, sections } = drawingOrder(network);
  return {
    points: points.map(({ name, id }) => name || id),
    importance: points.map(importanceOf),
    lines: sections.map(({ section }) => section.stated.line),
    lengthsMetres: sections.map(({ section }) => section.lengthMetres),
  };
}
