import { verification } from "./declarations";
import { allOnlyIf, NOT_APPLICABLE, type Facts } from "./facts";
import { isTsiVerified, type Equipment } from "./plan";
import type { Random } from "./random";

/** The energy subsystem of a line. */
export function energyFacts(state: string, equipment: Equipment, random: Random): Facts {
  const { energy, speed } = equipment;
  const { status, ec, ei } = verification(state, isTsiVerified(equipment), random);
  const highSpeed = equipment.network === "TEN HS";
  const direct = energy?.startsWith("DC") ?? false;
  const narrowHead = "1600 mm (EP)";
  const wideHead = ["FR", "IT"].includes(state) ? [] : ["1950 mm (Type 1)"];
  return {
    energyStatus: status,
    contactLineSystem: energy ? "Overhead contact line (OCL)" : "Not electrified",
    energySupply: energy ?? { xml: NOT_APPLICABLE, table1: "not electrified" },
    ...allOnlyIf(energy !== null, {
      energyEcDeclaration: ec,
      energyEiDeclaration: ei,
      maxTrainCurrent: random.pick(direct ? [2500, 3200, 4000] : highSpeed ? [1500] : [600, 800, 900]),
      maxStandstillCurrent: energy === "DC 1.5kV" ? 300 : direct ? 200 : 80,
      regenerativeBraking: true,
      nominalWireHeight: highSpeed ? 5.3 : 5.5,
      maxWireHeight: highSpeed ? 5.3 : random.pick([5.75, 6, 6.2]),
      minWireHeight: highSpeed ? 5.08 : random.pick([4.95, 5, 5.1, 5.2]),
      pantographHeads: [narrowHead, ...wideHead.map((head) => head.toLowerCase())],
      tsiPantographHeads: [narrowHead, ...wideHead],
      otherPantographHeads: wideHead.length === 0 ? "1450 mm" : "none",
      raisedPantographs: {
        xml: `2 ${highSpeed ? 200 : 20} ${speed}`,
        table1: `2, at least ${highSpeed ? 200 : 20} m apart`,
      },
      stripMaterial: direct ? ["plain carbon", "carbon with additive material"] : "plain carbon",
      phaseSeparation: false,
      systemSeparation: false,
      powerLimitOnBoard: equipment.network === "off-TEN",
      contactForce: direct ? { xml: "90-140", table1: 110 } : { xml: "60-90", table1: random.pick([70, 80, 90]) },
      autoDropRequired: speed > 160,
    }),
  };
}
