/** Each state's implementation plan, beside what the register can show of it. */
import { operationalPointTypes } from "../../catalogue/lists/general";
import { stagesOn, type StageStanding } from "../../management/implementation-plan";
import type { DatasetInForce, SectionInForce } from "../../network/in-force";
import type { IsoDate } from "../../network/validity";
import type { Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { membershipOf } from "../indicators/profiles";

export interface StatePlan {
  readonly state: string;
  readonly responsibleBody: string;
  readonly submittedOn: IsoDate | null;
  readonly stages: readonly StageStanding[];
}

export async function planOf(snapshot: Snapshot, state: string, date: IsoDate): Promise<StatePlan> {
  const { responsibleBody, implementationPlan: plan } = await snapshot.settingsOf(state);
  return { state, responsibleBody, submittedOn: plan.submittedOn, stages: stagesOn(plan, date) };
}

export interface Held extends Completeness {
  readonly lineMetres: number;
}

/** The register has no date of placing in service, so it cannot tell the recent lines from the older ones. */
export interface Evidence {
  readonly onCorridors: Held;
  readonly offCorridors: Held;
  readonly corridorUnknown: Held;
  readonly privateSidings: number;
}

function corridorSideOf({ tracks }: SectionInForce): Exclude<keyof Evidence, "privateSidings"> {
  const corridors = tracks.map(({ values }) => membershipOf(values.infrastructure).result.corridors);
  if (corridors.some((own) => own?.length)) return "onCorridors";
  return corridors.length > 0 && !corridors.includes(null) ? "offCorridors" : "corridorUnknown";
}

export function evidenceIn(datasets: readonly DatasetInForce[]): Evidence {
  const nothing = (): { lineMetres: number } & Completeness => ({ lineMetres: 0, required: 0, met: 0 });
  const held = { onCorridors: nothing(), offCorridors: nothing(), corridorUnknown: nothing() };
  for (const section of datasets.flatMap(({ sections }) => sections).filter(({ link }) => !link)) {
    const side = held[corridorSideOf(section)];
    side.lineMetres += section.lengthMetres;
    side.required += section.stated.completeness.required;
    side.met += section.stated.completeness.met;
  }
  const sidings = datasets
    .flatMap(({ points }) => points)
    .filter(({ stated }) => operationalPointTypes.byCode(stated.type.code)?.label === "private siding");
  return { ...held, privateSidings: new Set(sidings.map(({ stated }) => stated.id)).size };
}
