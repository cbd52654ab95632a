import { parametersOf, type Heading, type Parameter } from "../../catalogue/catalogue";
import type { SetGroup } from "../../catalogue/declaration";
import type { ElementKind } from "../../catalogue/element-kinds";
import { term } from "../../language/local";
import { words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import type { StateSettings } from "../../network/state-settings";
import type { Row } from "../../validation/inspect";
import { headingsOf } from "../parameters";
import { cellOf, derivedLines, linesOf, type Cell } from "./cell";
import type { Shown } from "./description";
import { partOfRow, systemsOf, type SystemNumber } from "./systems";

export interface SheetRow {
  /** Null for what the catalogue does not have. */
  readonly parameter: Parameter | null;
  readonly name: string;
  /** One for each element. */
  readonly cells: readonly Cell[];
  readonly differs: boolean;
}

export interface SheetGroup {
  readonly title: string;
  readonly rows: readonly SheetRow[];
}

/** Elements of one kind side by side, under the headings of Table 1. */
export interface Sheet {
  readonly groups: readonly SheetGroup[];
  /** Required, but the XML has no place for them. */
  readonly beyondXml: readonly Parameter[];
  /** Stated nowhere, and not known to be required. */
  readonly absent: readonly Parameter[];
}

/** One parameter on each of the elements. */
interface Across {
  readonly parameter: Parameter;
  readonly rows: readonly Row[];
  readonly settings?: StateSettings;
}

/** For each element, the names of its Sets. Only for the groups in which some element has several. */
type Systems = ReadonlyMap<SetGroup, readonly (readonly string[])[]>;

const LEADERS = new Map<Heading, SetGroup>([
  ["contactLine", "energy"],
  ["etcs", "etcs"],
  ["classBDetection", "detection"],
]);

export function sheetRow(name: string, cells: readonly Cell[], parameter: Parameter | null = null): SheetRow {
  const said = cells.map(({ lines }) => JSON.stringify(lines.map((line) => JSON.stringify(line)).sort()));
  return { parameter, name, cells, differs: new Set(said).size > 1 };
}

const isSilent = ({ entries, derived, findings }: Row): boolean =>
  entries.length === 0 && !derived && findings.every(({ rule }) => rule === "beyond-xml");

function rowsOf({ parameter, rows, settings }: Across, systems: Systems, number: SystemNumber): SheetRow[] {
  const names = parameter.xml?.set && systems.get(parameter.xml.set);
  const parts = rows.map((row, column) => {
    const { entries, findings } = partOfRow(row, names?.[column] ?? [], number);
    const lines = [...linesOf(entries, settings), ...(number === null ? derivedLines(row) : [])];
    return {
      lines,
      findings,
      elsewhere: row.entries.length > 0,
      exists: (number ?? -1) < (names?.[column]?.length ?? 0),
    };
  });
  if (parts.every(({ lines, findings }) => lines.length === 0 && findings.length === 0)) return [];

  const cells = parts.map(({ lines, findings, elsewhere, exists }) => {
    const pointer = !exists ? "noSuchSystem" : number === null && elsewhere ? "seeSystems" : null;
    const instead = pointer ? [{ text: words(`elements.sheet.${pointer}`), quiet: true }] : [];
    return cellOf(lines.length > 0 ? lines : instead, findings, parameter);
  });
  return [sheetRow(term(parameter.name), cells, parameter)];
}

function systemGroups(heading: Heading, stated: readonly Across[], systems: Systems): SheetGroup[] {
  const group = LEADERS.get(heading);
  const names = group && systems.get(group);
  if (!group || !names) return [];
  const own = stated.filter(({ parameter }) => parameter.xml?.set === group);
  return Array.from({ length: Math.max(...names.map(({ length }) => length)) }, (_, number) => ({
    title: words(`elements.sheet.system.${group}`, { number: number + 1 }),
    rows: own.flatMap((across) => rowsOf(across, systems, number)),
  }));
}

function unknownGroup(elements: readonly Shown[]): SheetGroup {
  const byId = elements.map(({ inspection }) => groupBy(inspection.unknown, ({ statement }) => statement.id.trim()));
  const ids = new Set(byId.flatMap((entries) => [...entries.keys()]));
  const rows = Array.from(ids, (id) =>
    sheetRow(
      id,
      elements.map(({ inspection }, column) => {
        const entries = byId[column]?.get(id) ?? [];
        const lines = entries.flatMap((entry) => {
          const { label, set } = entry.statement;
          const beside = [label, set && words("elements.sheet.set", { set })].filter(Boolean).join(", ");
          return linesOf([entry]).map((line) => (beside ? { ...line, text: `${line.text} (${beside})` } : line));
        });
        return cellOf(
          lines,
          inspection.findings.filter(({ parameter }) => parameter === id),
          null,
        );
      }),
    ),
  );
  return { title: words("elements.sheet.unknown"), rows };
}

export function sheetOf(kind: ElementKind, elements: readonly Shown[]): Sheet {
  const all = parametersOf(kind).map((parameter, index): Across => ({
    parameter,
    rows: elements.flatMap(({ inspection }) => inspection.rows[index] ?? []),
    settings: elements[0]?.settings,
  }));
  const stated = all.filter(({ rows }) => !rows.every(isSilent));
  const silent = all.filter((across) => !stated.includes(across));
  const required = ({ rows }: Across): boolean => rows.some(({ gap }) => gap === "beyond-xml");
  const systems: Systems = new Map(
    [...LEADERS.values()]
      .map((group) => [group, elements.map(({ inspection }) => systemsOf(inspection, group))] as const)
      .filter(([, names]) => names.some(({ length }) => length > 1)),
  );

  const groups = headingsOf(kind).flatMap((heading): SheetGroup[] => [
    {
      title: words(`elements.heading.${heading}`),
      rows: stated
        .filter(({ parameter }) => parameter.heading === heading)
        .flatMap((across) => rowsOf(across, systems, null)),
    },
    ...systemGroups(heading, stated, systems),
  ]);
  return {
    groups: [...groups, unknownGroup(elements)].filter(({ rows }) => rows.length > 0),
    beyondXml: silent.filter(required).map(({ parameter }) => parameter),
    absent: silent.filter((across) => !required(across)).map(({ parameter }) => parameter),
  };
}
