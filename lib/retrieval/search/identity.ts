import type { ElementKind } from "../../catalogue/element-kinds";
import { isValidOn } from "../../network/validity";
import { isSection, type Row, type Searched } from "./rows";

/** Which element a row is. */
export interface Identity {
  readonly element: ElementKind;
  /** Beneath a section or a point it is unique only there, and some have none. */
  readonly id: string | null;
  /** Of the point, or of the section's two ends. */
  readonly name: string;
  readonly state: string;
  readonly dataset: string;
  /** The ids of the section or the point that it is or belongs to, and of the track or siding that it is on. */
  readonly section: string | null;
  readonly point: string | null;
  readonly track: string | null;
  /** Those of the section. */
  readonly line: string | null;
  readonly lengthMetres: number | null;
  /** It is outside its validity, or its dataset has lapsed. */
  readonly outdated: boolean;
}

const idOf = ({ element, top }: Row): string | null => ("id" in element ? element.id : top.id);

export function identityOf({ network, date }: Searched, row: Row): Identity {
  const { element, dataset, top, parent } = row;
  const section = isSection(top) ? top : null;
  const ends = isSection(top) ? network.endsOf(top) : [top];
  return {
    element: element.kind,
    id: idOf(row),
    name: ends.map(({ name, id }) => name || id).join(" – "),
    state: dataset.release.state,
    dataset: dataset.release.dataset,
    section: section?.id ?? null,
    point: section ? null : top.id,
    track: parent?.parent ? idOf(parent) : null,
    line: section?.stated.line ?? null,
    lengthMetres: section?.lengthMetres ?? null,
    outdated: dataset.lapsedAfter !== null || !isValidOn(element.validity, date),
  };
}
