/** Rules 6.24 to 6.26: brakes that the line inhibits. */
import type { ParameterKey } from "../../../catalogue/catalogue";
import { remark } from "../../../compatibility/offers";
import type { Values } from "../../../network/values";
import type { Entry } from "../entry";
import type { Brake } from "../equipment";
import { changesOf } from "../runs";
import type { Reader, Site } from "../sites";
import { drawsNoCurrent } from "./separations";

const BRAKES = {
  magneticBrake: { rule: "6.24", key: "magneticBrakes", document: "magneticBrakeDocument" },
  eddyBrake: { rule: "6.25", key: "eddyCurrentBrakes", document: "eddyCurrentBrakeDocument" },
  regenerativeBrake: { rule: "6.26", key: "regenerativeBraking", document: "regBrakingConditions" },
} as const;

/** The register's labels, strictest first. */
const USES = [
  ["not allowed", "forbidden"],
  ["allowed under conditions only for emergency brake", "emergency-under-conditions"],
  ["allowed only for emergency brake", "emergency"],
  ["allowed under conditions", "under-conditions"],
  ["allowed", "allowed"],
] as const;

interface Permission {
  readonly use: (typeof USES)[number][1];
  readonly contradicted: boolean;
  /** The manager's conditions, or the document that has them. */
  readonly text: string | null;
}

export interface BrakeChange extends Permission {
  readonly kind: "brake";
  readonly brake: Brake;
}

/** Of a track with several supplies, the strictest. */
function useIn(values: Values, key: ParameterKey): Permission["use"] | undefined {
  const labels = [...values.labels(key), ...values.answers(key).map((yes) => (yes ? "allowed" : "not allowed"))];
  const [, use] = USES.find(([label]) => labels.includes(label)) ?? [];
  return use === "forbidden" || values.isComplete(key) ? use : undefined;
}

/** Where the register contradicts itself, as the Dutch magnetic brake code does, the stricter reading is safe. */
export const brakeUseOn =
  (brake: Brake): Reader<Permission> =>
  (site) => {
    if (!site.equipment.mayHave(brake) || (brake === "regenerativeBrake" && drawsNoCurrent(site))) return null;
    const { key, document } = BRAKES[brake];
    const uses = new Set(site.readings.map((values) => useIn(values, key)));
    const [, use] = USES.find(([, one]) => uses.has(one)) ?? [];
    if (!use || uses.has(undefined)) return undefined;
    return { use, contradicted: uses.size > 1, text: remark(site.values, document) ?? null };
  };

export const brakeEntries = (sites: readonly Site[]): Entry[] =>
  (["magneticBrake", "eddyBrake", "regenerativeBrake"] as const).flatMap((brake) =>
    changesOf(sites, brakeUseOn(brake))
      .filter(({ value, before }) => before !== null || value.use !== "allowed")
      .map(({ place, value }): Entry => ({ kind: "brake", place, rules: [BRAKES[brake].rule], brake, ...value })),
  );
