import type { Target } from "../../editing/commands";
import { matcher, namesOfPoint, namesOfSection, pointName } from "../../editing/search";
import { targetOf, versionOn } from "../../editing/tree";
import { elementName } from "../../language/editing-words";
import { words } from "../../language/words";
import type { Content } from "../../network/content";
import type { SectionOfLine } from "../../network/elements";
import { tracksShown } from "../../network/versions";
import type { Desk } from "./desk";
import { pointsToday, sketchOf, type Sketch } from "./sketch";

export interface Way {
  readonly name: string;
  readonly target: Target;
}

export interface Found {
  readonly sections: readonly (Way & { readonly line: string; readonly tracks: readonly Way[] })[];
  readonly points: readonly Way[];
  readonly totals: { readonly sections: number; readonly points: number };
  readonly sketch: Sketch;
}

export const MOST_FOUND = 25;

export const sectionTitle = (content: Content, { start, end }: SectionOfLine): string =>
  words("elements.section.title", { from: pointName(content, start), to: pointName(content, end) });

/** Searches the draft's content. Shorter names come first, being the closer match. */
export function findInDraft(desk: Desk, text: string): Found {
  const { content, dataset, today } = desk;
  const matches = matcher(text);
  const closest = (a: { name: string }, b: { name: string }): number => (text ? a.name.length - b.name.length : 0);
  const all = pointsToday(desk);
  const points = all.filter((point) => matches(namesOfPoint(point))).sort(closest);
  const sections = [...content.sections.values()]
    .flatMap((versions) => {
      const section = versionOn(versions, today);
      return section && matches(namesOfSection(content, section))
        ? { section, versions, name: sectionTitle(content, section) }
        : [];
    })
    .sort(closest);
  const touched = new Set([
    ...points.map(({ id }) => id),
    ...sections.flatMap(({ section }) => [section.start, section.end]),
  ]);
  const inView = all.filter(({ id }) => touched.has(id));
  return {
    sections: sections.slice(0, MOST_FOUND).map(({ section, versions, name }) => ({
      name,
      line: section.line,
      target: targetOf(dataset, versions, [section]),
      tracks: tracksShown(section.tracks, today).map((track) => ({
        name: elementName(track),
        target: targetOf(dataset, versions, [section, track]),
      })),
    })),
    points: points
      .slice(0, MOST_FOUND)
      .map((point) => ({ name: elementName(point), target: { id: point.id, kind: "point", path: [], versions: [] } })),
    totals: { sections: sections.length, points: points.length },
    sketch: sketchOf(desk, inView),
  };
}
