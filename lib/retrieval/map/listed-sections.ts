/** What a coloured map shows, as a list. */
import { compareNames, stateName } from "../../language/local";
import type { SectionInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { drawingOrder } from "./drawing-order";

export interface ListedSection<Reading> {
  readonly section: SectionInForce;
  readonly reading: Reading;
}

export interface SectionList<Reading> {
  /** By state, and within a state along its lines. */
  readonly sections: readonly ListedSection<Reading>[];
  readonly lengthMetres: number;
  /** Of the whole network, whatever was chosen. */
  readonly states: readonly string[];
}

export interface SectionChoice {
  /** The id of a row of the legend. */
  readonly only?: string;
  readonly state?: string;
}

const stateOf = ({ dataset }: SectionInForce): string => dataset.release.state;

/** `readingAt` reads the map's own payload, by a section's index in the drawing, so that map and list cannot differ. */
export function listSections<Reading extends { readonly class: string }>(
  network: Network,
  readingAt: (index: number) => Reading | undefined,
  { only, state }: SectionChoice,
): SectionList<Reading> {
  const states = [...new Set(network.sections.map(stateOf))].sort((a, b) => compareNames(stateName(a), stateName(b)));
  const sections = drawingOrder(network)
    .sections.flatMap(({ section }, index) => {
      const reading = readingAt(index);
      const chosen = reading && (!only || reading.class === only) && (!state || stateOf(section) === state);
      return chosen ? [{ section, reading }] : [];
    })
    .sort((a, b) => states.indexOf(stateOf(a.section)) - states.indexOf(stateOf(b.section)));
  return { sections, states, lengthMetres: sections.reduce((sum, { section }) => sum + section.lengthMetres, 0) };
}
