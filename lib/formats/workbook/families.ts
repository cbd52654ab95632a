import type { ElementKind } from "../../catalogue/element-kinds";
import { groupBy } from "../../network/group-by";
import { overlap, type Validity } from "../../network/validity";
import { namingFields, SHAPES, SHEET_KINDS, versionFields, type FieldKey } from "./fields";
import type { RowReader } from "./row-reader";
import { WORDS } from "./words";

/** A row, with the rows that name it as their parent. */
export interface Family {
  readonly row: RowReader;
  readonly names: Readonly<Partial<Record<FieldKey, string | null>>>;
  readonly validity: Validity;
  readonly children: Family[];
}

/** Each copies the rows beneath it, so more must be numbered. */
const MOST_NAMESAKES = 12;

/** The XML lets a point's track and a section's tunnel go without an id. */
const isOptional = (kind: ElementKind, key: FieldKey): boolean =>
  key === "track" ? !kind.startsWith("section") : key === "tunnel" && kind === "section-tunnel";

function familyOf(row: RowReader): Family {
  const names: Partial<Record<FieldKey, string | null>> = {};
  for (const key of namingFields(row.kind))
    names[key] = isOptional(row.kind, key) ? row.optionalText(key) : row.text(key);
  for (const key of versionFields(row.kind)) names[key] = row.optionalText(key)?.replace(/^1$/, "");
  return { row, names, validity: row.validity(), children: [] };
}

/** The names by which a row is, or points to, an element of the given kind. */
const keyAs = (kind: ElementKind, { names }: Family): string =>
  JSON.stringify([kind, ...[...namingFields(kind), ...versionFields(kind)].map((key) => names[key] ?? "")]);

/** Of dated versions of one parent, a row belongs to each in whose time it is valid. */
function adopt(child: Family, kind: ElementKind, all: readonly Family[]): void {
  const namesakes = all.slice(0, MOST_NAMESAKES + 1);
  const parents =
    namesakes.length > 1 ? namesakes.filter(({ validity }) => overlap(validity, child.validity)) : namesakes;
  const isAmbiguous =
    namesakes.length > MOST_NAMESAKES ||
    parents.some((one, at) => parents.slice(0, at).some(({ validity }) => overlap(validity, one.validity)));
  if (parents.length > 0 && !isAmbiguous) {
    for (const { children } of parents) children.push(child);
    return;
  }

  const fields = namingFields(kind);
  const name = fields.map((key) => child.names[key] ?? "").join(" / ");
  const rule = isAmbiguous ? "ambiguous-parent" : "missing-parent";
  if (!child.row.isFaulty) child.row.report(rule, fields.at(-1) ?? "", name, WORDS.kind[kind]);
}

const placeOf = ({ row }: Family): number => row.before?.place ?? Number.MAX_SAFE_INTEGER;

/** The points and sections. Children keep the order that they had, however the rows are sorted, and new ones come last. */
export function linkFamilies(rows: readonly RowReader[]): Family[] {
  const families = rows.map(familyOf);
  const byKey = groupBy(families, (family) => keyAs(family.row.kind, family));
  const byKind = groupBy(families, ({ row }) => row.kind);
  for (const kind of SHEET_KINDS) {
    const { parent } = SHAPES[kind];
    if (!parent) continue;
    const children = (byKind.get(kind) ?? []).toSorted((a, b) => placeOf(a) - placeOf(b));
    for (const child of children) adopt(child, parent, byKey.get(keyAs(parent, child)) ?? []);
  }
  return families.filter(({ row }) => !SHAPES[row.kind].parent);
}

export const isSound = ({ row, children }: Family): boolean => !row.isFaulty && children.every(isSound);
