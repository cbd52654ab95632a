import type { PointPlace } from "../crosswalk/reading";
import type { StatedElement } from "../crosswalk/stated-element";
import { sectionKey } from "../network/sections";
import type { Validity } from "../network/validity";
import { placeInFile, type Place } from "./flaw";
import type { SectionOutline } from "./rules/section-ends";

interface Version {
  readonly validity: Validity;
  readonly inFile: Omit<Place, "element">;
}

export interface PointVersion extends PointPlace, Version {
  readonly tafCodes: readonly string[];
}

export interface SectionVersion extends SectionOutline, Version {}

const placed = ({ inFile }: Version, element: Place["element"]): Place => ({ element, ...inFile });

export const placeOfPoint = (point: PointVersion): Place => placed(point, { kind: "point", path: [point.id] });

export const placeOfSection = (section: SectionVersion): Place =>
  placed(section, { kind: "section", path: [section.line, section.start, section.end] });

/** The versions of one id are compared in pairs, so their number is limited. */
export const MOST_VERSIONS = 200;

/** It keeps one version too many, as the evidence. */
function addTo<Item>(versions: Map<string, Item[]>, key: string, item: Item): void {
  const earlier = versions.get(key);
  if (!earlier) versions.set(key, [item]);
  else if (earlier.length <= MOST_VERSIONS) earlier.push(item);
}

/** A parser's strings can be slices, each of which would keep a larger text in memory. */
const detached = (text: string): string => ` ${text}`.slice(1);

/** The little of a dataset that the rules on its topology need: the versions of each point and section. */
export class Outline {
  readonly points = new Map<string, PointVersion[]>();
  readonly sections = new Map<string, SectionVersion[]>();

  add({ element, values }: StatedElement): void {
    const { validity } = element;
    const inFile = placeInFile(element.origin);
    if (element.kind === "point") {
      const id = detached(element.id);
      addTo(this.points, id, {
        validity,
        inFile,
        id,
        name: detached(element.name),
        position: element.position,
        railwayLocations: element.railwayLocations.map(({ line, kilometre }) => ({ line: detached(line), kilometre })),
        tafCodes: values
          .entries("tafCode")
          .flatMap(({ datum }) => (datum?.kind === "text" ? detached(datum.text) : [])),
      });
    } else if (element.kind === "section") {
      const [line, start, end] = [detached(element.line), detached(element.start), detached(element.end)];
      const section = { validity, inFile, line, start, end, lengthKilometres: element.lengthKilometres };
      addTo(this.sections, sectionKey(section), section);
    }
  }
}
