// The CSV has a row for each vehicle. Its headings are the elements' names, which are the same in every language.
import type { MessageKind } from "../../composition/codes";
import { LAYOUTS } from "../../composition/elements";
import { joined } from "../../composition/fields";
import { isGroup, type Leaf, type Part } from "../../composition/layout";

export const SECTION = "Section";
export const VEHICLE = "Vehicle";
export const TYPE = "MessageType";
export const IDENTIFIERS = "TransportOperationalIdentifiers";

export const VEHICLE_LISTS = ["locomotives", "wagons", "units"] as const;
export type VehicleList = (typeof VEHICLE_LISTS)[number];
export const VEHICLE_WORDS: Readonly<Record<VehicleList, string>> = {
  locomotives: "locomotive",
  wagons: "wagon",
  units: "unit",
};

export type Scope = "message" | "sections" | VehicleList;

export interface Column {
  readonly heading: string;
  readonly scope: Scope;
  /** Within the scope. */
  readonly field: string;
  readonly leaf: Leaf;
}

const END_HEADINGS: Readonly<Record<string, string>> = {
  country: "Country",
  primaryCode: "Code",
  name: "Name",
  time: "Time",
};

function headingOf({ name, field }: Leaf, scope: Scope, within: string): string {
  if (within === "origin") return `Origin${END_HEADINGS[field]}`;
  if (within === "destination") return `Destination${END_HEADINGS[field]}`;
  return scope === "wagons" && name.startsWith("Brake") ? `Wagon${name}` : name;
}

function columnsIn(part: Part, scope: Scope, within: string): Column[] {
  if (!isGroup(part))
    return [{ heading: headingOf(part, scope, within), scope, field: joined(within, part.field), leaf: part }];
  // All of a message's identifiers share one cell.
  if (part.field === "identifiers")
    return [
      { heading: IDENTIFIERS, scope, field: part.field, leaf: { name: part.name, field: part.field, type: "text" } },
    ];
  const list = (["sections", ...VEHICLE_LISTS] as const).find((name) => name === part.field);
  return part.parts.flatMap((inner) => columnsIn(inner, list ?? scope, list ? "" : joined(within, part.field)));
}

const SCOPES: readonly Scope[] = ["message", "sections", ...VEHICLE_LISTS];
const columnsOf = (kind: MessageKind): Column[] =>
  columnsIn(LAYOUTS[kind], "message", "").sort((a, b) => SCOPES.indexOf(a.scope) - SCOPES.indexOf(b.scope));

export const COLUMNS: Readonly<Record<MessageKind, readonly Column[]>> = {
  freight: columnsOf("freight"),
  passenger: columnsOf("passenger"),
};

export const HEADINGS = [
  SECTION,
  VEHICLE,
  ...Object.values(COLUMNS).flatMap((columns) => columns.map(({ heading }) => heading)),
];

/** Case, spaces, punctuation and a remark in brackets do not count. */
export const headingKey = (heading: string): string =>
  heading
    .slice(0, 200)
    .toLowerCase()
    .replace(/\(.*\)|\[.*\]|[^a-z0-9]/g, "");
