import type { SetGroup } from "../../catalogue/declaration";
import { setName } from "../../crosswalk/value-readings";
import type { Entry } from "../../network/entries";
import type { Finding } from "../../validation/findings";
import type { Inspection, Row } from "../../validation/inspect";

/** Where a value belongs: to the element's first, second, … system of its group, or to the element as a whole. */
export type SystemNumber = number | null;

const inXml = ({ vocabulary }: Entry): boolean => vocabulary === "xml";

/** The names of an element's Sets in one group, in an order that lines equal systems up across tracks. */
export function systemsOf({ rows }: Inspection, group: SetGroup): string[] {
  const given = rows
    .filter(({ parameter }) => parameter.xml?.set === group)
    .flatMap(({ entries }) => entries.filter((entry) => inXml(entry) && entry.state === "given"));
  const contents = new Map<string, string>();
  for (const entry of given)
    contents.set(setName(entry), `${contents.get(setName(entry)) ?? ""} ${entry.statement.value ?? ""}`);
  return [...contents].sort(([, a], [, b]) => a.localeCompare(b)).map(([name]) => name);
}

/** The part of a row that belongs to one system. A finding goes with the first value that it names. */
export function partOfRow(
  row: Row,
  systems: readonly string[],
  number: SystemNumber,
): { readonly entries: Entry[]; readonly findings: Finding[] } {
  const systemOf = (entry: Entry | undefined): SystemNumber =>
    entry && inXml(entry) && systems.includes(setName(entry)) ? systems.indexOf(setName(entry)) : null;
  const named = ({ value }: Finding): Entry | undefined =>
    row.entries.find(({ statement }) => statement.value === value) ?? row.entries[0];
  return {
    entries: row.entries.filter((entry) => systemOf(entry) === number),
    findings: row.findings.filter((finding) => systemOf(named(finding)) === number),
  };
}
