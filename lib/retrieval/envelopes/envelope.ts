/** The third process of Table 2: what must a vehicle meet to run on this part of the network? */
import type { DatasetInForce } from "../../network/in-force";
import { inTurns } from "../turns";
import { findingOf, type Finding } from "./finding";
import { gather } from "./gather";
import type { Scope } from "./scope";

export interface Envelope extends Pick<Scope, "name" | "searched"> {
  /** Without links, which have no values. */
  readonly sections: number;
  readonly lengthMetres: number;
  readonly linkMetres: number;
  readonly states: readonly string[];
  readonly datasets: readonly DatasetInForce[];
  readonly findings: readonly Finding[];
}

export async function envelopeOf(scope: Scope): Promise<Envelope> {
  const findings: Finding[] = [];
  await inTurns([...(await gather(scope))], ([requirement, groups]) => findings.push(findingOf(requirement, groups)));
  const all = scope.parts.map(({ section }) => section);
  const metresOf = (link: boolean): number =>
    all.reduce((sum, one) => (one.link === link ? sum + one.lengthMetres : sum), 0);
  const datasets = [...new Set(all.map(({ dataset }) => dataset))];
  return {
    name: scope.name,
    searched: scope.searched,
    sections: all.filter(({ link }) => !link).length,
    lengthMetres: metresOf(false),
    linkMetres: metresOf(true),
    states: [...new Set(datasets.map(({ release }) => release.state))].sort(),
    datasets,
    findings,
  };
}
