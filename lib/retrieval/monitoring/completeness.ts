/** Article 5(1): are the required data there? By state, manager, subject and parameter. */
import { z } from "zod";
import { PARAMETERS, type Parameter } from "../../catalogue/catalogue";
import { groupBy } from "../../network/group-by";
import type { Snapshot } from "../../snapshot/register";
import { asOfQuerySchema } from "../citation";
import { indexOf } from "../elements/description";
import { groupByBody, type Body } from "../indicators/bodies";
import { datasetsIn, hasManager, optionalField, scopeSchema } from "../indicators/scope";
import { censusOf, noCounts, type CensusCell, type Counts } from "./census";

export const SUBJECTS = [
  "sections",
  "infrastructure",
  "energy",
  "control-command",
  "tunnels",
  "points",
  "platforms",
  "sidings",
] as const;
export type Subject = (typeof SUBJECTS)[number];

function subjectOf({ element, subsystem }: Parameter): Subject {
  switch (element) {
    case "section":
      return "sections";
    case "section-track":
      return subsystem === "general" ? "sections" : subsystem;
    case "point":
    case "point-track":
      return "points";
    case "platform":
      return "platforms";
    case "siding":
      return "sidings";
    case "section-tunnel":
    case "point-tunnel":
    case "siding-tunnel":
      return "tunnels";
  }
}

export const completenessScopeSchema = scopeSchema
  .pick({ state: true, manager: true })
  .extend({ subject: optionalField(z.enum(SUBJECTS)) });

export const completenessQuerySchema = completenessScopeSchema.extend(asOfQuerySchema.shape);

export type CompletenessScope = Partial<z.output<typeof completenessScopeSchema>>;

export async function cellsIn(snapshot: Snapshot, scope: CompletenessScope): Promise<CensusCell[]> {
  const cells: CensusCell[] = [];
  for (const dataset of datasetsIn(snapshot, scope))
    for (const cell of await censusOf(snapshot, indexOf(snapshot, dataset)))
      if (hasManager(cell, scope) && (!scope.subject || subjectOf(cell.parameter) === scope.subject)) cells.push(cell);
  return cells;
}

export function sumOf(parts: readonly Counts[]): Counts {
  const sum = noCounts();
  for (const { required, met, beyondXml, undetermined } of parts) {
    sum.required += required;
    sum.met += met;
    sum.beyondXml += beyondXml;
    sum.undetermined += undetermined;
  }
  return sum;
}

export interface BodyCompleteness extends Body, Counts {
  readonly subjects: Readonly<Partial<Record<Subject, Counts>>>;
  /** By Table 1 number. */
  readonly parameters: Readonly<Record<string, Counts>>;
}

export interface ParameterCompleteness extends Counts, Pick<Parameter, "name" | "element"> {
  readonly number: string;
  readonly subject: Subject;
}

export interface CompletenessTable {
  readonly total: Counts & Pick<BodyCompleteness, "subjects">;
  /** The states by their codes, or the managers of the one state with the largest first. */
  readonly bodies: readonly BodyCompleteness[];
  /** In the order of Table 1. */
  readonly parameters: readonly ParameterCompleteness[];
}

export const numberOf = ({ table1 }: Parameter): string => table1?.number ?? "";

const sumsBy = (cells: readonly CensusCell[], keyOf: (parameter: Parameter) => string): Record<string, Counts> =>
  Object.fromEntries(
    Array.from(
      groupBy(cells, ({ parameter }) => keyOf(parameter)),
      ([key, own]) => [key, sumOf(own)],
    ),
  );

export async function completenessOf(snapshot: Snapshot, scope: CompletenessScope): Promise<CompletenessTable> {
  const cells = await cellsIn(snapshot, scope);
  const groups = await groupByBody(snapshot, scope, cells, ({ index, manager }) => ({
    state: index.release.state,
    manager,
  }));
  const bodies = groups.map(([body, own]): BodyCompleteness => ({
    ...body,
    ...sumOf(own),
    subjects: sumsBy(own, subjectOf),
    parameters: sumsBy(own, numberOf),
  }));
  const byNumber = sumsBy(cells, numberOf);
  return {
    total: { ...sumOf(cells), subjects: sumsBy(cells, subjectOf) },
    bodies: bodies[0]?.manager === undefined ? bodies : bodies.sort((a, b) => b.required - a.required),
    parameters: PARAMETERS.flatMap((parameter) => {
      const [{ name, element }, number] = [parameter, numberOf(parameter)];
      const counts = byNumber[number];
      return counts ? { number, name, element, subject: subjectOf(parameter), ...counts } : [];
    }),
  };
}
