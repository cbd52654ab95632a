import { identify } from "../../catalogue/catalogue";
import { childrenOf, type AnyElement, type Coded, type MacroElement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { Part } from "../delivery";
import { decimalText } from "../rinf-xml/spellings";
import { CELL_CHARACTERS, needsQuotes, oneLine, quoted } from "./cell";
import { codedWords } from "./choices";
import { columnKeyOf } from "./columns";
import { packCompanion, type Companion } from "./companion";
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
    const key = JSON.stringify([element.kind, ...Object.values(names).map((name) => name ?? "")]);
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

export const showText = (text: string): string => oneLine(needsQuotes(text) ? quoted(text) : text);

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

/** What a row's companion holds beside the statements. */
export function companionHeadOf({ element, names, place }: Placed, version: string): Omit<Companion, "statements"> {
  const { kind, validity, spellings } = element;
  const values = { ...names, ...fieldsOf(element), validFrom: validity.start, validTo: validity.end };
  const fields: Record<string, string> = {};
  for (const [key, value] of Object.entries(values))
    if (value !== null) fields[key] = typeof value === "number" ? decimalText(value) : value;
  return {
    place,
    version: SHAPES[kind].parent ? undefined : version,
    fields,
    coded: codedOf(element)?.[1],
    locations: kind === "point" ? element.railwayLocations : undefined,
    spellings,
  };
}

/** By column key, the texts of that column and of those that continue it. */
export function cellsOf(placed: Placed, { state, version }: Heading): Map<string, readonly string[]> {
  const { kind, statements } = placed.element;
  const head = companionHeadOf(placed, version);
  const cells = new Map(Object.entries(head.fields).map(([key, text]) => [key, [showText(text)]]));
  cells.set("element", [WORDS.kind[kind]]);
  if (!SHAPES[kind].parent) cells.set("state", [state]);
  const [codedKey, coded] = codedOf(placed.element) ?? [];
  const list = codedKey && FIELDS[codedKey].list;
  if (list && coded) cells.set(codedKey, [codedWords(list, coded)]);
  if (head.locations) cells.set("locations", [showLocations(head.locations)]);

  const sets = new Sets(kind, statements);
  for (const [key, repeats] of groupBy(statements, (statement) => columnKeyOf(kind, statement))) {
    const separator = repeats.length > 1 && isFreeText(identify(kind, repeats[0].id)?.parameter) ? "\n" : "; ";
    const items = repeats.map((statement) => sets.show(statement));
    cells.set(key, intoCells(items, separator));
  }
  return cells.set("companion", packCompanion({ ...head, statements }).match(COMPANION_CELL) ?? []);
}
