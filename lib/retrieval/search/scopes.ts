import type { ElementKind } from "../../catalogue/element-kinds";
import { blockValues } from "../../network/blocks";
import { childrenOf } from "../../network/elements";
import type { DatasetInForce } from "../../network/in-force";
import { onceEach, remembered } from "../../network/once";
import type { Values } from "../../network/values";
import { defaultType, networkTypeOf, type NetworkType } from "../../validation/network-type";
import { emptyCell, givenCell, type Cell } from "./cell";
import { sharedColumn, type CellReader, type Column } from "./columns";
import { isSection, levelOf, type Row, type Searched } from "./rows";
import type { Scope } from "./terms";

type Names = (row: Row) => readonly string[];

function cellOfNames(names: readonly string[]): Cell {
  const readings = names
    .filter(Boolean)
    .map((name) => ({ value: name, key: name, number: null, figure: null, text: name }));
  return readings.length > 0 ? givenCell(readings, true) : emptyCell("absent");
}

const readerOf = (namesOf: Names): CellReader => ({
  signOf(row) {
    const names = namesOf(row);
    return names.length === 1 ? names[0] : names.join("\n");
  },
  cellOf: (row) => cellOfNames(namesOf(row)),
});

/** A point names no manager itself. It has those of its tracks and sidings, or else of its dataset's sections there. */
const managersOf: Names = ({ element, top, dataset }) => {
  if ("manager" in element) return [element.manager];
  if (isSection(top)) return [top.stated.manager];
  const managers = new Set<string>();
  for (const child of childrenOf(element)) if ("manager" in child && child.manager) managers.add(child.manager);
  if (managers.size === 0)
    for (const section of top.sections) if (section.dataset === dataset) managers.add(section.stated.manager);
  return [...managers];
};

const linesOf: Names = ({ top }) => {
  if (isSection(top)) return [top.stated.line];
  const lines = new Set<string>();
  for (const { stated } of top.descriptions) for (const { line } of stated.railwayLocations) lines.add(line);
  for (const { stated } of top.sections) lines.add(stated.line);
  return [...lines];
};

const SUBSYSTEMS = ["infrastructure", "energy", "control-command"] as const;

function networkChoicesOf({ networks }: NetworkType): string[] {
  if (networks.includes("off-TEN")) return [networks.length === 1 ? "off-TEN" : "undetermined"];
  return networks.length === 1 ? ["TEN", ...networks] : ["TEN"];
}

/** Only the tracks of sections have energy and control-command. */
function statusChoicesOf(type: NetworkType, kind: ElementKind): string[] {
  const hasAll = kind === "section" || kind === "section-track";
  const subsystems = hasAll ? SUBSYSTEMS : SUBSYSTEMS.slice(0, 1);
  return subsystems.map((name) => `${name} ${type[name].length === 1 ? type[name].join() : "undetermined"}`);
}

/** As on an element's page: what it states, or else what the track above it or its dataset does. */
async function typesOf(searched: Searched, kind: ElementKind, scope: "network" | "status"): Promise<Names> {
  const choicesOf = onceEach((type: NetworkType) =>
    scope === "network" ? networkChoicesOf(type) : statusChoicesOf(type, kind),
  );
  const defaults = new Map<DatasetInForce, NetworkType>();
  for (const dataset of searched.network.datasets)
    defaults.set(dataset, defaultType((await searched.checkOf(dataset.release)).policy));
  const known = new Map<NetworkType, Map<object, NetworkType>>();
  const narrowed = (inherited: NetworkType, values: Values): NetworkType =>
    remembered(
      remembered(known, inherited, () => new Map()),
      values,
      () => networkTypeOf(values, inherited),
    );
  const typeOf = ({ element, blocks, parent, dataset }: Row): NetworkType => {
    if (!parent) return defaults.get(dataset) ?? defaultType({});
    if (!blocks) return narrowed(typeOf(parent), blockValues(element.kind, element.statements));
    const { infrastructure, energy, controlCommand } = blocks;
    return (scope === "status" ? [infrastructure, energy, controlCommand] : [infrastructure]).reduce(
      narrowed,
      typeOf(parent),
    );
  };
  if (kind !== "section" && kind !== "point") return (row) => choicesOf(typeOf(row));

  const ofTracks = new Map<Row["top"], Set<string>>();
  for (const track of levelOf(searched, `${kind}-track`).rows) {
    const choices = remembered(ofTracks, track.top, () => new Set());
    for (const choice of choicesOf(typeOf(track))) choices.add(choice);
  }
  return (row) => [...(ofTracks.get(row.top) ?? choicesOf(typeOf(row)))];
}

const NAMES = { state: ({ dataset }: Row) => [dataset.release.state], manager: managersOf, line: linesOf };

/** The states, managers, lines, network types or statuses of each element. */
export const scopeColumn = (searched: Searched, kind: ElementKind, scope: Scope): Promise<Column> =>
  sharedColumn(searched, `${kind} ${scope}`, kind, async () =>
    readerOf(scope === "network" || scope === "status" ? await typesOf(searched, kind, scope) : NAMES[scope]),
  );
