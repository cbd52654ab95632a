import { PARENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { criteriaOf, fieldsIn } from "./criteria";
import { fieldNamed, type Field } from "./field";
import { topOf } from "./levels";
import type { Search } from "./terms";

/** The columns that say which element a row is. Every table has them. */
const FIXED_COLUMNS = ["name", "state", "line", "track", "id", "length"] as const;
export type FixedColumn = (typeof FIXED_COLUMNS)[number];

/** How the results are to be shown, in the names of parameters. A "-" before `sort` turns the order round. */
export interface AskedLayout {
  readonly columns?: readonly string[];
  readonly sort?: string;
}

export interface Layout {
  readonly fixed: readonly FixedColumn[];
  /** Each under the name by which it was asked for. */
  readonly columns: readonly { readonly name: string; readonly field: Field }[];
  readonly sort: { readonly by: FixedColumn | Field; readonly descending: boolean } | null;
}

function fixedColumnsOf(kind: ElementKind): FixedColumn[] {
  const parent = PARENT_KINDS[kind];
  const has: Record<FixedColumn, boolean> = {
    name: true,
    state: true,
    line: topOf(kind) === "section",
    track: parent !== null && PARENT_KINDS[parent] !== null,
    id: kind !== "section",
    length: kind === "section" || kind === "section-track",
  };
  return FIXED_COLUMNS.filter((column) => has[column]);
}

const USUAL_COLUMNS: Readonly<Record<ElementKind, readonly string[]>> = {
  section: ["maxSpeed", "energySupply"],
  "section-track": ["maxSpeed", "energySupply"],
  "section-tunnel": ["tunnelLength", "emergencyPlan"],
  point: ["pointType"],
  "point-track": ["trackGauge", "gauging"],
  "point-tunnel": ["tunnelLength", "emergencyPlan"],
  platform: ["platformHeight", "platformLength"],
  siding: ["sidingLength"],
  "siding-tunnel": ["tunnelLength", "emergencyPlan"],
};

/** What the search asks about, and then what is usual for the kind. */
function defaultColumns(search: Search): Layout["columns"] {
  const fields = [
    ...fieldsIn(criteriaOf(search)),
    ...USUAL_COLUMNS[search.element].map((key) => fieldNamed(search.element, key)),
  ];
  return fields
    .filter(({ parameter }, index) => fields.findIndex((field) => field.parameter === parameter) === index)
    .map((field) => ({ name: field.parameter.element === search.element ? field.name : field.id, field }));
}

export function layoutOf(search: Search, { columns, sort }: AskedLayout): Layout {
  const { element } = search;
  const sorted = sort?.replace(/^-/, "");
  const by = sorted && (FIXED_COLUMNS.find((column) => column === sorted) ?? fieldNamed(element, sorted, ["sort"]));
  return {
    fixed: fixedColumnsOf(element),
    columns: columns
      ? [...new Set(columns)].map((name, index) => ({ name, field: fieldNamed(element, name, ["columns", index]) }))
      : defaultColumns(search),
    sort: by ? { by, descending: sorted !== sort } : null,
  };
}

/** The parameters that are shown or sorted by. */
export const fieldsShown = ({ columns, sort }: Layout): Field[] => [
  ...columns.map(({ field }) => field),
  ...(sort && typeof sort.by !== "string" ? [sort.by] : []),
];
