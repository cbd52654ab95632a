/** An installation for programs. */
import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease } from "../citation";
import { statedId } from "../parameters";
import type { Meeting, Neighbour } from "./boundary";
import { datasetsOf, type Installation } from "./installation";
import type { ComparedRow, Likeness, SideValue } from "./side-by-side";
import { transitionWords } from "./transition-words";

const overTracks = ({ tracks }: SideValue): string | null =>
  [...new Set(tracks.flatMap(({ values }) => values))].join(", ") || null;

function rowsThat(likeness: Likeness, rows: readonly ComparedRow[], column: number): object[] {
  return rows.flatMap(({ parameter, id, here, there: { [column]: there } }) =>
    there?.likeness === likeness
      ? {
          parameter: id,
          name: parameter.name,
          table1: parameter.table1?.number ?? null,
          xmlId: parameter.xml?.id ?? null,
          unit: parameter.unit ?? null,
          here: overTracks(here),
          there: overTracks(there),
          tracks: { here: here.tracks, there: there.tracks },
        }
      : [],
  );
}

function neighbourAnswer({ point, here }: Meeting, { section, via, transitions, uncompared }: Neighbour): object {
  return {
    point: point.id,
    section: here.section?.id ?? null,
    neighbour: section.id,
    state: section.dataset.release.state,
    manager: section.stated.manager,
    viaLinks: via.map(({ id }) => id),
    transitions: transitions.map((transition) => ({ ...transition, message: transitionWords(transition) })),
    transitionsNotRuledOut: uncompared,
  };
}

export function installationAnswer(snapshot: Snapshot, installation: Installation): object {
  const { kind, name, sections, characteristics, boundaries, along } = installation;
  return {
    kind,
    name,
    ...citationOf(snapshot),
    sections: sections.map(({ id }) => id),
    boundaries: boundaries.flatMap((boundary) =>
      boundary.neighbours.map((neighbour, column) => ({
        ...neighbourAnswer(boundary, neighbour),
        differences: rowsThat("differs", boundary.rows, column),
        cannotBeCompared: rowsThat("cannot-be-compared", boundary.rows, column),
        same: boundary.rows.filter(({ there }) => there[column]?.likeness === "same").map(({ id }) => id),
      })),
    ),
    along: along.flatMap((place) => place.neighbours.map((neighbour) => neighbourAnswer(place, neighbour))),
    characteristics: characteristics.flatMap(({ kind: element, rows }) =>
      rows.map(({ parameter, said }) => ({
        element,
        parameter: statedId(parameter),
        values: said.map(({ text, on }) => ({ text, on })),
      })),
    ),
    releases: datasetsOf(installation).map(citedRelease),
  };
}
