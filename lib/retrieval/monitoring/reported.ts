/** What the imports' own reports say of releases. It costs no look at their elements. */
import { identify } from "../../catalogue/catalogue";
import { groupBy } from "../../network/group-by";
import type { Release } from "../../network/release";
import type { Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { numberOf, type ParameterCompleteness } from "./completeness";

const GAPS_NAMED = 10;

export async function reportedCompleteness(snapshot: Snapshot, releases: readonly Release[]): Promise<Completeness> {
  const sum = { required: 0, met: 0 };
  for (const release of releases) {
    const { required, met } = (await snapshot.checkOf(release)).report.completeness;
    sum.required += required;
    sum.met += met;
  }
  return sum;
}

export interface LargeGap extends Pick<ParameterCompleteness, "number" | "name" | "element"> {
  readonly missing: number;
}

export async function largestGapsIn(snapshot: Snapshot, releases: readonly Release[]): Promise<LargeGap[]> {
  const checks = await Promise.all(releases.map((release) => snapshot.checkOf(release)));
  const gaps = checks
    .flatMap(({ report }) => report.groups)
    .filter(({ severity, rule }) => severity === "gap" && rule !== "beyond-xml");
  return [
    ...groupBy(gaps, ({ kind, parameter }) => (kind && parameter ? identify(kind, parameter)?.parameter : undefined)),
  ]
    .flatMap(([parameter, own]) => {
      const missing = own.reduce((sum, { count }) => sum + count, 0);
      return parameter
        ? { number: numberOf(parameter), name: parameter.name, element: parameter.element, missing }
        : [];
    })
    .sort((a, b) => b.missing - a.missing)
    .slice(0, GAPS_NAMED);
}
