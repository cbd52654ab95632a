import { identify } from "../catalogue/catalogue";
import { ELEMENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { Values } from "./values";

/** A section's track keeps its values in four blocks. Three of them mostly repeat along a line. */
export type TrackBlocks<Block> = Record<"infrastructure" | "energy" | "controlCommand" | "local", Block>;

function blockOf({ id }: Statement): keyof TrackBlocks<unknown> {
  const parameter = identify("section-track", id)?.parameter;
  if (parameter?.local) return "local";
  if (parameter?.subsystem === "energy") return "energy";
  return parameter?.subsystem === "control-command" ? "controlCommand" : "infrastructure";
}

export function splitIntoBlocks(statements: readonly Statement[]): TrackBlocks<Statement[]> {
  const blocks: TrackBlocks<Statement[]> = { infrastructure: [], energy: [], controlCommand: [], local: [] };
  for (const statement of statements) blocks[blockOf(statement)].push(statement);
  return blocks;
}

const BLOCK_VALUES = new Map(ELEMENT_KINDS.map((kind) => [kind, new WeakMap<readonly Statement[], Values>()]));

/** One `Values` for each distinct block, so that what is derived from it can be shared too. */
export function blockValues(kind: ElementKind, block: readonly Statement[]): Values {
  const known = BLOCK_VALUES.get(kind);
  const found = known?.get(block);
  if (found) return found;
  const values = Values.of(kind, block);
  known?.set(block, values);
  return values;
}

const BLOCK_NAMES = ["infrastructure", "energy", "controlCommand", "local"] as const;
const WELL_FILED = new WeakSet<readonly Statement[]>();

/** The values of a stored track. It is split again if the catalogue has changed its mind since. */
export function trackValues(stored: TrackBlocks<readonly Statement[]>): TrackBlocks<Values> {
  const wellFiled = BLOCK_NAMES.every((name) => {
    const block = stored[name];
    if (!WELL_FILED.has(block) && block.every((statement) => blockOf(statement) === name)) WELL_FILED.add(block);
    return WELL_FILED.has(block);
  });
  const { infrastructure, energy, controlCommand, local } = wellFiled
    ? stored
    : splitIntoBlocks(Object.values(stored).flat());
  return {
    infrastructure: blockValues("section-track", infrastructure),
    energy: blockValues("section-track", energy),
    controlCommand: blockValues("section-track", controlCommand),
    local: blockValues("section-track", local),
  };
}
