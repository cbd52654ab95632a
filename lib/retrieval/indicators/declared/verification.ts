import type { ParameterKey } from "../../../catalogue/catalogue";
import { defaultType, networkTypeOf, type NetworkType } from "../../../validation/network-type";
import { indicator, type Declaration, type Source } from "../declaration";

const NOTHING_KNOWN = defaultType({});

/** By the same evidence as the obligations: a declaration proves a status, and the lack of one proves nothing. */
const verified = <const Id extends string>(
  id: Id,
  subsystem: Exclude<keyof NetworkType, "networks">,
  source: Source,
  [declaration, status, demonstration]: readonly [ParameterKey, ParameterKey, ParameterKey],
): Declaration<Id, "verified" | "existing"> =>
  indicator({
    id,
    unit: "line",
    yes: ["verified"],
    no: ["existing"],
    by: {
      source,
      keys: [declaration, status],
      alsoReads: [demonstration],
      read(values) {
        const [proven, rival] = networkTypeOf(values, NOTHING_KNOWN)[subsystem];
        if (rival) return undefined;
        return proven === "TSI-verified" ? "verified" : "existing";
      },
    },
  });

export const verifiedInfrastructure = verified("tsi-infrastructure", "infrastructure", "infrastructure", [
  "infrastructureEcDeclaration",
  "infrastructureStatus",
  "infrastructureEiDeclaration",
]);
export const verifiedEnergy = verified("tsi-energy", "energy", "energy", [
  "energyEcDeclaration",
  "energyStatus",
  "energyEiDeclaration",
]);
export const verifiedControlCommand = verified("tsi-control-command", "control-command", "controlCommand", [
  "controlCommandEcDeclaration",
  "controlCommandStatus",
  "controlCommandEiDeclaration",
]);
