import { parameterByKey, type ParameterKey } from "../catalogue/catalogue";
import type { Datum } from "../catalogue/datum";
import type { ElementKind } from "../catalogue/element-kinds";
import type { AnyElement, Coded } from "../network/elements";
import { readEntry, type Entry } from "../network/entries";

type Place = Partial<Omit<Extract<Datum, { kind: "location" }>, "kind">>;
type FieldValue = string | Coded | Place | null;
type Field = readonly [key: ParameterKey, value: FieldValue];

function fieldsOf(element: AnyElement): Field[] {
  switch (element.kind) {
    case "section":
      return [
        ["sectionManager", element.manager],
        ["sectionLine", element.line],
        ["sectionStart", element.start],
        ["sectionEnd", element.end],
        ["sectionLength", String(element.lengthKilometres)],
        ["sectionNature", element.nature],
      ];
    case "section-track":
      return [
        ["sectionTrackId", element.id],
        ["runningDirection", element.direction],
      ];
    case "section-tunnel":
      return [
        ["sectionTunnelManager", element.manager],
        ["sectionTunnelId", element.id],
        ["tunnelStart", element.start],
        ["tunnelEnd", element.end],
      ];
    case "point":
      return [
        ["pointName", element.name],
        ["pointId", element.id],
        ["pointType", element.type],
        ["geographicLocation", element.position],
        ...element.railwayLocations.map((place): Field => ["railwayLocation", place]),
      ];
    default: {
      const [managerKey, idKey] = MANAGER_AND_ID[element.kind];
      return [
        [managerKey, element.manager],
        [idKey, element.id],
      ];
    }
  }
}

const MANAGER_AND_ID = {
  "point-track": ["pointTrackManager", "pointTrackId"],
  "point-tunnel": ["pointTunnelManager", "pointTunnelId"],
  platform: ["platformManager", "platformId"],
  siding: ["sidingManager", "sidingId"],
  "siding-tunnel": ["sidingTunnelManager", "sidingTunnelId"],
} as const;

function entryOfField(kind: ElementKind, key: ParameterKey, value: FieldValue): Entry | null {
  const parameter = parameterByKey(kind, key);
  if (!parameter?.xml || !value) return null;
  const { id } = parameter.xml;
  const identified = { parameter, vocabulary: "xml", misspelt: false } as const;
  if (typeof value === "string") return readEntry({ id, applicable: "Y", value }, identified);
  if ("code" in value) return readEntry({ id, applicable: "Y", value: value.code, label: value.label }, identified);

  const { latitude = null, longitude = null, kilometre = null, line = null } = value;
  const written = [latitude, longitude, kilometre, line].filter((part) => part !== null).join(" ");
  return {
    statement: { id, applicable: "Y", value: written },
    parameter,
    vocabulary: "xml",
    state: "given",
    datum: { kind: "location", latitude, longitude, kilometre, line },
    besideZero: undefined,
    fault: null,
    labelledAs: null,
  };
}

const ONE_OFFS: readonly ParameterKey[] = ["pointName", "pointId", "sectionStart", "sectionEnd"];

/** A place, or the name of a point. Remembering anything about it would only cost. */
export const isOneOff = ({ datum, parameter }: Entry): boolean =>
  datum?.kind === "location" || (parameter !== null && ONE_OFFS.includes(parameter.key));

const MOST_KNOWN = 5000;
const KNOWN = new Map<ParameterKey, Map<string, Entry | null>>();

/** Codes and the names of tracks repeat all through a file. Equal ones share an entry, and so its checks. */
function sharedEntry(kind: ElementKind, key: ParameterKey, value: FieldValue): Entry | null {
  if (value === null || ONE_OFFS.includes(key) || (typeof value !== "string" && !("code" in value)))
    return entryOfField(kind, key, value);
  const written = typeof value === "string" ? value : `${value.code}\0${value.label ?? "\0"}`;
  let known = KNOWN.get(key);
  if (!known || known.size > MOST_KNOWN) KNOWN.set(key, (known = new Map<string, Entry | null>()));
  let entry = known.get(written);
  if (entry === undefined) known.set(written, (entry = entryOfField(kind, key, value)));
  return entry;
}

/** An element's name, manager, place and the like, as entries, so that they read like any other value. */
export function fieldEntries(element: AnyElement): Entry[] {
  return fieldsOf(element)
    .map(([key, value]) => sharedEntry(element.kind, key, value))
    .filter((entry) => entry !== null);
}
