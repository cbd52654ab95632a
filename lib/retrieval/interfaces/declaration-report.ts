import type { Report } from "../../formats/report/report";
import { elementName } from "../../language/editing-words";
import { term } from "../../language/local";
import { words } from "../../language/words";
import { statedId } from "../parameters";
import type { Citing } from "./declarations";

export const declarationSummary = (found: readonly Citing[], text: string): string =>
  words(text ? "installations.declarations.found" : "installations.declarations.all", {
    text,
    count: new Set(found.map(({ number }) => number)).size,
    elements: new Set(found.map(({ element }) => element)).size,
  });

export const citingAnswer = ({ number, type, parameter, element, place, state }: Citing): object => ({
  number,
  type,
  parameter: statedId(parameter),
  state,
  [place.kind]: place.id,
  name: place.name,
  element: { kind: element.kind, id: "id" in element ? element.id : null },
});

export function declarationReport(found: readonly Citing[], text: string): Report {
  const title = words("installations.declarations.title");
  const columns = ["declaration", "parameter", "state", "place", "id", "element"] as const;
  const rows = found.map(({ number, parameter, state, place, element }) => [
    number,
    term(parameter.name),
    state,
    place.name,
    place.id,
    elementName(element),
  ]);
  return {
    title,
    facts: [[words("installations.column.result"), declarationSummary(found, text)]],
    tables: [{ name: title, columns: columns.map((column) => words(`installations.column.${column}`)), rows }],
  };
}
