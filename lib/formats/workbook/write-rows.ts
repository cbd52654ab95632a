import { identify } from "../../catalogue/catalogue";
import { childrenOf, type AnyElement, type Coded, type MacroElement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { Part } from "../delivery";
import { decimalText } from "../rinf-xml/spellings";
import { CELL_CHARACTERS, oneLine, quoted, unquoted } from "./cell";
import { codedWords } from "./choices";
import { columnKeyOf } from "./columns";
import { packCompanion } from "./companion";
import { FIELDS, SHAPES, type FieldKey } from "./fields";
import { showLocations } from "./locations";
import { Sets } from "./sets";
import { isFreeText } from "./show-statement";
import { WORDS } from "./words";

export type Heading = Pick<Part, "state" | "version">;
export type Elements = () => AsyncIterable<MacroElement> | Iterable<MacroElement>;
type FieldValues = Partial<Record<FieldKey, string | number | null>>;

/** An element, with the names that lead to it. */
export interface Placed {
  readonly element: AnyElement;
  readonly names: FieldValues;
  readonly place: number;
}

function namesOf(element: AnyElement): FieldValues {
  if (element.kind === "section") return { line: element.line, start: element.start, end: element.end };
  return Object.fromEntries(SHAPES[element.kind].names.map((key) => [key, element.id]));
}

/** Numbers the second and later elements of one name. */
class Namesakes {
  private readonly seen = new Map<string, number>();

  namesOf(element: AnyElement): FieldValues {
    const names = namesOf(element);
    const key = JSON.stringify([element.kind, names]);
    const count = (this.seen.get(key) ?? 0) + 1;
    this.seen.set(key, count);
    const { version } = SHAPES[element.kind];
    return version && count > 1 ? { ...names, [version]: count } : names;
  }
}

function withDescendants(placed: Placed): Placed[] {
  const namesakes = new Namesakes();
  const below = childrenOf(placed.element).flatMap((element, place) =>
    withDescendants({ element, place, names: { ...placed.names, ...namesakes.namesOf(element) } }),
  );
  return [placed, ...below];
}

/** Each point or section, followed by all beneath it. */
export async function* familiesOf(elements: Elements): AsyncIterable<Placed[]> {
  const namesakes = new Namesakes();
  for await (const element of elements())
    yield withDescendants({ element, place: 0, names: namesakes.namesOf(element) });
}

function fieldsOf(element: AnyElement): FieldValues {
  if (element.kind === "section") return { manager: element.manager, length: element.lengthKilometres };
  if (element.kind === "point") return { name: element.name, ...element.position };
  if (element.kind === "section-track") return {};
  if (element.kind !== "section-tunnel") return { manager: element.manager };
  const { manager, start, end } = element;
  return {
    manager,
    startLatitude: start.latitude,
    startLongitude: start.longitude,
    startKilometre: start.kilometre,
    endLatitude: end.latitude,
    endLongitude: end.longitude,
    endKilometre: end.kilometre,
  };
}

function codedOf(element: AnyElement): readonly [FieldKey, Coded] | undefined {
  if (element.kind === "section") return ["nature", element.nature];
  if (element.kind === "point") return ["type", element.type];
  return element.kind === "section-track" ? ["direction", element.direction] : undefined;
}

export const showText = (text: string): string => oneLine(unquoted(text) === undefined ? text : quoted(text));

/** Fills as few cells as hold the items. */
function intoCells(items: readonly string[], separator: string): string[] {
  const cells: string[] = [];
  for (const item of items) {
    const last = cells.at(-1);
    if (last !== undefined && last.length + item.length < CELL_CHARACTERS)
      cells[cells.length - 1] = last + separator + item;
    else cells.push(item);
  }
  return cells;
}

const COMPANION_CELL = new RegExp(`.{1,${CELL_CHARACTERS}}`, "g");

/** By column key, the texts of that column and of those that continue it. */
export function cellsOf(
  { element, names, place }: Placed,
  { state, version }: Heading,
): Map<string, readonly string[]> {
  const { kind, validity, statements, spellings } = element;
  const isMacro = !SHAPES[kind].parent;
  const values = { ...names, ...fieldsOf(element), validFrom: validity.start, validTo: validity.end };
  const fields: Record<string, string> = {};
  for (const [key, value] of Object.entries(values))
    if (value !== null) fields[key] = typeof value === "number" ? decimalText(value) : value;

  const cells = new Map(Object.entries(fields).map(([key, text]) => [key, [showText(text)]]));
  cells.set("element", [WORDS.kind[kind]]);
  if (isMacro) cells.set("state", [state]);
  const [codedKey, coded] = codedOf(element) ?? [];
  const list = codedKey && FIELDS[codedKey].list;
  if (list && coded) cells.set(codedKey, [codedWords(list, coded)]);
  const locations = kind === "point" ? element.railwayLocations : undefined;
  if (locations) cells.set("locations", [showLocations(locations)]);

  const sets = new Sets(kind, statements);
  for (const [key, repeats] of groupBy(statements, (statement) => columnKeyOf(kind, statement))) {
    const separator = repeats.length > 1 && isFreeText(identify(kind, repeats[0].id)?.parameter) ? "\n" : "; ";
    cells.set(
      key,
      intoCells(
        repeats.map((statement) => sets.show(statement)),
        separator,
      ),
    );
  }
  const companion = { place, version: isMacro ? version : undefined, fields, coded, locations, spellings, statements };
  return cells.set("companion", packCompanion(companion).match(COMPANION_CELL) ?? []);
}
