/** A parameter of one vocabulary, answered by what was stated in the other. */
import { identify } from "../../catalogue/catalogue";
import { derive, type Derived } from "../../crosswalk/derive";
import { StatedElement } from "../../crosswalk/stated-element";
import { labelOf } from "../../crosswalk/write-value";
import type { AnyElement } from "../../network/elements";
import { readEntry, type Entry } from "../../network/entries";
import type { Network } from "../../snapshot/network";
import { codesOf } from "../parameters";
import { emptyCell, givenCell, type Cell } from "./cell";
import { OTHER, type Field } from "./field";
import { aliasReading, cellOfEntries } from "./readings";
import { isSection, type Row } from "./rows";

/** The element with only the entries that matter, beneath its section if it has one. A track has a hundred others. */
function statedElement({ element, top }: Row, entries: readonly Entry[]): StatedElement {
  const slim: AnyElement = { ...element, statements: entries.map(({ statement }) => statement) };
  const beneathSection = isSection(top) && element.kind !== "section";
  return new StatedElement(slim, beneathSection ? new StatedElement({ ...top.stated, tracks: [] }) : null);
}

/** Table 1 calls a small station a station, and a platform of 250 mm "other". Each is found by both names. */
const otherNamesOf = ({ sources, values }: Derived): string[] => [
  ...sources.filter(({ datum }) => datum?.kind === "choice").map(labelOf),
  ...(values.some((value) => value.startsWith(OTHER)) ? [OTHER] : []),
];

/** The Table 1 value that follows from the XML. Null where it is stated itself, or nothing feeds it. */
export function derivedCell(field: Field, row: Row, sources: readonly Entry[], network: Network): Cell | null {
  const { parameter } = field;
  const derived = derive(parameter, statedElement(row, sources), (id) => {
    const descriptions = network.point(id)?.descriptions;
    return (descriptions?.find(({ dataset }) => dataset === row.dataset) ?? descriptions?.[0])?.stated;
  });
  if (!derived || !parameter.table1) return null;
  if (derived.state !== "given") return emptyCell(derived.state);

  const id = parameter.table1.number;
  const entries = [...derived.values, ...(field.type === "list" ? derived.unmatched : [])].map((value): Entry => {
    const entry = readEntry({ id, applicable: "Y", value }, identify(parameter.element, id));
    const unlisted = field.type === "list" && entry.datum === null;
    return unlisted ? { ...entry, datum: { kind: "choice", label: value, code: null }, fault: null } : entry;
  });
  const { readings, complete } = cellOfEntries(field, entries);
  if (readings.length === 0) return emptyCell("unusable");
  const aliases = field.type === "list" && !parameter.crosswalk?.from ? otherNamesOf(derived) : [];
  return givenCell([...readings, ...aliases.map(aliasReading)], complete && !derived.partial);
}

/** The XML's codes for values that were stated under the Table 1 parameters that it feeds, where only one code fits. */
export function entriesFromTable1({ parameter }: Field, fed: readonly Entry[]): Entry[] {
  const id = parameter.xml?.id ?? "";
  return fed.flatMap((entry) => {
    if (entry.vocabulary !== "table1" || !entry.datum) return [];
    const label = labelOf(entry);
    const [code, ...others] = codesOf(parameter).filter((one) => one.label === label || one.table1 === label);
    if (!code || others.length > 0) return [];
    return [readEntry({ id, applicable: "Y", value: code.code }, identify(parameter.element, id))];
  });
}
