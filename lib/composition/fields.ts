// A field is a dotted place in the JSON of a message: sections.1.wagons.0.axles.
import type { MessageKind } from "./codes";
import { LAYOUTS } from "./elements";
import { isGroup, type Leaf, type Part } from "./layout";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const valueAt = (root: unknown, field: string): unknown =>
  field.split(".").reduce((value, key) => (isRecord(value) ? value[key] : undefined), root);

export const isStated = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== undefined);

export const joined = (...steps: readonly (string | number | undefined)[]): string =>
  steps.filter((step) => step !== undefined && step !== "").join(".");

/** The field itself, and then each that it lies in. */
export const withParents = (field: string): string[] =>
  field.split(".").map((_, up, steps) => steps.slice(0, steps.length - up).join("."));

/** Both have "#" for each index. */
type Entry = readonly [pattern: string, place: { readonly path: string; readonly part: Part }];

function entriesOf(part: Part, scope: string, parentPath: string): Entry[] {
  const field = joined(scope, part.field);
  const path = `${parentPath}/${part.name}`;
  const [item, itemPath] = part.repeats ? [`${field}.#`, `${path}[#]`] : [field, path];
  const own: Entry[] = [
    [field, { path, part }],
    [item, { path: itemPath, part }],
  ];
  const within = isGroup(part) ? part.parts.flatMap((child) => entriesOf(child, item, itemPath)) : [];
  return part.field === undefined ? within : [...own, ...within];
}

const PLACES = {
  freight: new Map(entriesOf(LAYOUTS.freight, "", "")),
  passenger: new Map(entriesOf(LAYOUTS.passenger, "", "")),
};

const INDEX = /(?<=\.)\d+/g;

/** The same field in any section or vehicle: sections.#.wagons.#.axles. */
export const patternOf = (field: string): string => field.replace(INDEX, "#");

export function leafOf(kind: MessageKind, field: string): Leaf | undefined {
  const part = PLACES[kind].get(patternOf(field))?.part;
  return part && !isGroup(part) ? part : undefined;
}

/** The path of a field's element, or of the nearest element around it. */
export function pathOf(kind: MessageKind, field: string): string {
  const places = withParents(patternOf(field)).map((pattern) => PLACES[kind].get(pattern));
  const path = places.find(Boolean)?.path ?? `/${LAYOUTS[kind].name}`;
  const indexes: string[] = field.match(INDEX) ?? [];
  return path.replace(/#/g, () => String(Number(indexes.shift()) + 1));
}

/** A fault or notice whose path is still to be found. */
export interface AtField<Cause> {
  readonly cause: Cause;
  readonly field: string;
  readonly value?: string;
  readonly expected?: string;
}

export const withPaths = <Remark extends AtField<string>>(
  kind: MessageKind,
  remarks: readonly Remark[],
): (Remark & { path: string })[] => remarks.map((remark) => ({ ...remark, path: pathOf(kind, remark.field) }));
