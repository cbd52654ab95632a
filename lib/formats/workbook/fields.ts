import type { ParameterKey } from "../../catalogue/catalogue";
import type { CodeList } from "../../catalogue/code-list";
import type { ElementKind } from "../../catalogue/element-kinds";
import { operationalPointTypes, sectionNatures, trackRunningDirections } from "../../catalogue/lists/general";
import type { WORDS } from "./words";

export type FieldKey = keyof typeof WORDS.field;

/** A column that gives an element its shape or its place, as opposed to a parameter's. */
export interface Field {
  readonly type: "text" | "number" | "date" | "list";
  readonly unit?: string;
  readonly list?: CodeList;
  /** The parameters by whose names and numbers it is known too. */
  readonly parameters?: readonly ParameterKey[];
}

const text = (...parameters: ParameterKey[]): Field => ({ type: "text", parameters });
const listed = (list: CodeList, parameter: ParameterKey): Field => ({ type: "list", list, parameters: [parameter] });
const degrees: Field = { type: "number" };
const kilometres: Field = { type: "number", unit: "km" };

export const FIELDS: Readonly<Record<FieldKey, Field>> = {
  element: text(),
  line: text("sectionLine", "trackLine"),
  start: text("sectionStart"),
  end: text("sectionEnd"),
  point: text("pointId"),
  track: text("sectionTrackId", "pointTrackId"),
  siding: text("sidingId"),
  platform: text("platformId"),
  tunnel: text("sectionTunnelId", "pointTunnelId", "sidingTunnelId"),
  name: text("pointName"),
  state: text(),
  manager: text(
    "sectionManager",
    "sectionTunnelManager",
    "pointTrackManager",
    "pointTunnelManager",
    "platformManager",
    "sidingManager",
    "sidingTunnelManager",
  ),
  length: { ...kilometres, parameters: ["sectionLength"] },
  nature: listed(sectionNatures, "sectionNature"),
  direction: listed(trackRunningDirections, "runningDirection"),
  type: listed(operationalPointTypes, "pointType"),
  latitude: degrees,
  longitude: degrees,
  locations: text("railwayLocation"),
  startLatitude: degrees,
  startLongitude: degrees,
  startKilometre: kilometres,
  endLatitude: degrees,
  endLongitude: degrees,
  endKilometre: kilometres,
  validFrom: { type: "date" },
  validTo: { type: "date" },
  version: text(),
  trackVersion: text(),
  companion: text(),
};

export const isFieldKey = (key: string): key is FieldKey => Object.hasOwn(FIELDS, key);

interface Shape {
  readonly parent?: ElementKind;
  /** What names an element within its parent. */
  readonly names: readonly FieldKey[];
  /** Tells apart parents of one name. */
  readonly version?: FieldKey;
  readonly fields: readonly FieldKey[];
}

/** In the order of the sheets: parents before their children. */
export const SHAPES: Readonly<Record<ElementKind, Shape>> = {
  point: {
    names: ["point"],
    version: "version",
    fields: ["name", "state", "type", "latitude", "longitude", "locations"],
  },
  section: { names: ["line", "start", "end"], version: "version", fields: ["state", "manager", "length", "nature"] },
  "section-track": { parent: "section", names: ["track"], version: "trackVersion", fields: ["direction"] },
  "section-tunnel": {
    parent: "section-track",
    names: ["tunnel"],
    fields: [
      "manager",
      "startLatitude",
      "startLongitude",
      "startKilometre",
      "endLatitude",
      "endLongitude",
      "endKilometre",
    ],
  },
  "point-track": { parent: "point", names: ["track"], version: "trackVersion", fields: ["manager"] },
  platform: { parent: "point-track", names: ["platform"], fields: ["manager"] },
  "point-tunnel": { parent: "point-track", names: ["tunnel"], fields: ["manager"] },
  siding: { parent: "point", names: ["siding"], version: "trackVersion", fields: ["manager"] },
  "siding-tunnel": { parent: "siding", names: ["tunnel"], fields: ["manager"] },
};

export const SHEET_KINDS = Object.keys(SHAPES).filter((kind): kind is ElementKind => kind in SHAPES);

function lineage(kind: ElementKind): Shape[] {
  const shape = SHAPES[kind];
  return [...(shape.parent ? lineage(shape.parent) : []), shape];
}

/** What names an element, from the top down. */
export const namingFields = (kind: ElementKind): FieldKey[] => lineage(kind).flatMap(({ names }) => names);

export const versionFields = (kind: ElementKind): FieldKey[] => lineage(kind).flatMap(({ version }) => version ?? []);

/** The columns before the parameters. */
export const leadingFields = (kind: ElementKind): FieldKey[] => [
  ...namingFields(kind),
  ...SHAPES[kind].fields,
  "validFrom",
  "validTo",
];

/** Those without whose columns no row can be read. */
export const neededFields = (kind: ElementKind): FieldKey[] =>
  [...namingFields(kind), ...SHAPES[kind].fields].filter((key) => key !== "state" && key !== "nature");
