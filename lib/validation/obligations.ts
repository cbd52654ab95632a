import { z } from "zod";
import "../catalogue/without-eval";
import { PARAMETERS, type Parameter } from "../catalogue/catalogue";
import type { NetworkScope } from "../catalogue/declaration";
import type { Answer } from "../crosswalk/derive";
import type { Values } from "../network/values";
import { NETWORKS, STATUSES, type Network, type NetworkType, type Status } from "./network-type";

const OTHER_PARAMETERS = PARAMETERS.flatMap(({ table1 }) => (table1?.S ? [table1.number] : []));

export const policySchema = z.strictObject({
  /** The defaults for elements that do not say. */
  networkType: z.enum(NETWORKS).optional(),
  status: z.enum(STATUSES).optional(),
  /** The Table 1 numbers of "other" (S) parameters that the member state requires (Annex, section 3.2(2)). */
  alsoRequired: z.array(z.enum(OTHER_PARAMETERS)).optional(),
});

export type ObligationPolicy = z.infer<typeof policySchema>;

export type Obligation = "required" | "optional" | "does-not-apply" | "undetermined";

const covers = (scopes: readonly NetworkScope[] | undefined, network: Network, status: Status): boolean =>
  scopes?.some((scope) => scope === "all" || scope === network || scope === (status === "existing" ? status : "TSI")) ??
  false;

/** What Table 1 says, if it says the same for every network type that is still possible. */
export function obligationByType(parameter: Parameter, type: NetworkType, policy: ObligationPolicy): Obligation {
  const { table1, subsystem } = parameter;
  if (!table1) return "optional";
  const other = policy.alsoRequired?.includes(table1.number) ? "required" : "optional";
  const [first = "undetermined", ...rest] = type.networks.flatMap((network) =>
    type[subsystem === "general" ? "infrastructure" : subsystem].map((status): Obligation => {
      if (covers(table1.O, network, status)) return "required";
      return covers(table1.S, network, status) ? other : "does-not-apply";
    }),
  );
  return rest.every((obligation) => obligation === first) ? first : "undetermined";
}

/** What else an obligation depends on. */
export interface Circumstances {
  readonly values: Values;
  readonly onLink: boolean;
  /** The distance between a tunnel's portals, where they are known. */
  readonly portalsApartMetres?: number;
}

const SHORTEST_TUNNEL_METRES = 100;

/** 1.1.1.2.2.3 is defined for direct current only. */
function directCurrentObligation(values: Values): Obligation {
  const supplies = values.labels("energySupply");
  if (supplies.some((supply) => /\bDC/i.test(supply))) return "required";
  const systems = values.labels("contactLineSystem");
  const known = supplies.length > 0 ? supplies : systems;
  const withoutDc = known.length > 0 && known.every((label) => /^(AC|not electrified)/i.test(label));
  return withoutDc ? "does-not-apply" : "undetermined";
}

/** Applies the conditions in the definitions of Table 1 to the obligation by network type. */
export function obligationIn(
  circumstances: Circumstances,
  { key, table1, heading }: Parameter,
  byType: Obligation,
): Obligation {
  // A link joins the parts of one node, and has nothing to state but its identity.
  if (circumstances.onLink && table1 && heading !== "general") return "does-not-apply";
  if (byType !== "required") return byType;
  if (key === "maxStandstillCurrent") return directCurrentObligation(circumstances.values);
  if (key !== "tunnelLength") return byType;
  const metres = circumstances.values.numbers(key)[0] ?? circumstances.portalsApartMetres;
  return metres !== undefined && metres < SHORTEST_TUNNEL_METRES ? "optional" : byType;
}

const GAPS = {
  absent: "missing-value",
  "not-yet-available": "not-yet-available",
  unusable: "unusable-value",
  "not-applicable": "always-applies",
} as const;

export type GapRule = (typeof GAPS)[keyof typeof GAPS];

/** Why an answer does not meet an obligation, or null if it does. */
export function gapIn(answer: Answer, parameter: Parameter): GapRule | null {
  return answer === "given" || (answer === "not-applicable" && !parameter.alwaysApplies) ? null : GAPS[answer];
}
