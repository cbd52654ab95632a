import type { MacroElement, OperationalPoint, SectionOfLine } from "./elements";
import { groupBy } from "./group-by";
import { sectionId } from "./sections";

/** All that a release, a draft or a file holds: each identity with its dated versions. */
export interface Content {
  /** By section id. */
  readonly sections: ReadonlyMap<string, readonly SectionOfLine[]>;
  readonly points: ReadonlyMap<string, readonly OperationalPoint[]>;
}

export const NO_CONTENT: Content = { sections: new Map(), points: new Map() };

export function contentOf(dataset: string, elements: readonly MacroElement[]): Content {
  return {
    sections: groupBy(
      elements.filter((element) => element.kind === "section"),
      (section) => sectionId(dataset, section),
    ),
    points: groupBy(
      elements.filter((element) => element.kind === "point"),
      (point) => point.id,
    ),
  };
}

export function* elementsOf({ sections, points }: Content): Generator<MacroElement> {
  for (const versions of points.values()) yield* versions;
  for (const versions of sections.values()) yield* versions;
}
