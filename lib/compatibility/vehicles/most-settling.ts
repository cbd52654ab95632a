import type { TrainField } from "../train";

/** A field of the train that a route is waiting for, and the length of route that waits. */
export interface Wanted {
  readonly field: TrainField;
  readonly lengthMetres: number;
}

interface OpenFinding {
  readonly rule: string;
  readonly lengthMetres: number;
  readonly missing?: readonly TrainField[];
  readonly gathered?: readonly string[];
}

/** The longest first. Fields that only secondary rules lack come last, since one decision closes all those. */
export function mostSettling(findings: readonly OpenFinding[]): Wanted[] {
  const waiting = new Map<TrainField, { metresByRule: Map<string, number>; secondary: boolean }>();
  for (const { rule, lengthMetres, missing = [], gathered } of findings)
    for (const field of missing) {
      const open = waiting.get(field) ?? { metresByRule: new Map<string, number>(), secondary: true };
      open.metresByRule.set(rule, (open.metresByRule.get(rule) ?? 0) + lengthMetres);
      open.secondary &&= gathered !== undefined;
      waiting.set(field, open);
    }
  return (
    [...waiting]
      // The stretches of two rules may overlap, so they are not added up.
      .map(([field, open]) => ({ field, ...open, lengthMetres: Math.max(...open.metresByRule.values()) }))
      .sort((a, b) => Number(a.secondary) - Number(b.secondary) || b.lengthMetres - a.lengthMetres)
      .map(({ field, lengthMetres }) => ({ field, lengthMetres }))
  );
}
