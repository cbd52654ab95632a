import { foldLabel } from "../../catalogue/code-list";
import type { Values } from "../../network/values";
import { ifComplete, inWords, listed, stated, type Listed } from "../offers";
import {
  condition,
  fail,
  notApplicable,
  pass,
  passes,
  registerMissing,
  trainMissing,
  worstOf,
  type Judgement,
} from "../outcome";
import { rule, wholeTrain } from "../rule";
import { nameOfSupply, suppliesOf, type Supply } from "../supplies";
import type { Pantograph, Train } from "../train";

function judgeSupply(systems: readonly string[] | undefined, supply: Supply): Judgement {
  const { contact, voltage } = supply;
  if (contact === "none") return fail("not-electrified");
  if (systems === undefined) return trainMissing;
  if (voltage === undefined) return systems.length === 0 ? fail("energy-system") : registerMissing;
  if (!systems.some((system) => system.startsWith(voltage))) return fail("energy-system");
  if (contact === undefined) return registerMissing;
  return systems.includes(nameOfSupply(supply) ?? "") ? pass : fail("energy-system");
}

const judgeElectrically = (train: Train, supplies: readonly Supply[]): Judgement =>
  worstOf(supplies.map((supply) => judgeSupply(train.energySystems, supply)));

export const energySystem = rule({
  id: "energy-system",
  fields: ["energySystems", "selfPowered"],
  parameters: ["contactLineSystem", "energySupply"],
  scope: "electric",
  reads: "energy",
  train: wholeTrain,
  track: suppliesOf,
  judge(train, supplies) {
    const electric = judgeElectrically(train, supplies);
    if (passes(electric) || train.selfPowered) return pass;
    if (electric.cause === "train" || (electric.outcome === "fail" && train.selfPowered === undefined))
      return trainMissing;
    const names = supplies.flatMap((supply) => nameOfSupply(supply) ?? []);
    return {
      ...electric,
      ...(electric.reason === "energy-system" && names.length > 1 && fail("energy-systems")),
      trainValue: train.energySystems && inWords(train.energySystems),
      registerValue: names.join(", ") || undefined,
    };
  },
});

function headsOf(track: Values): Listed | undefined {
  const inXml = stated(track, "tsiPantographHeads", "otherPantographHeads").length > 0;
  return listed(
    track,
    ...stated(track, "pantographHeads"),
    ...(inXml ? (["tsiPantographHeads", "otherPantographHeads"] as const) : []),
  );
}

function judgeHeads(
  pantographs: readonly Pantograph[] | undefined,
  voltage: string | undefined,
  accepted: Listed | undefined,
): Judgement {
  if (pantographs === undefined) return trainMissing;
  if (voltage === undefined || accepted === undefined) return registerMissing;
  const candidates = pantographs.filter(({ systems }) => systems?.includes(voltage) ?? true);
  // Equal width is not equal head.
  const fits = (head: string): boolean => accepted.labels.some((label) => foldLabel(label) === foldLabel(head));
  if (candidates.some(({ head, systems }) => systems && head && fits(head))) return pass;
  if (candidates.some(({ head }) => head === undefined || fits(head))) return trainMissing;
  const trainValue = inWords([...new Set(candidates.flatMap(({ head }) => head ?? []))]);
  return { ...ifComplete(accepted, fail("pantograph-head")), trainValue, registerValue: inWords(accepted.labels) };
}

export const pantographHead = rule({
  id: "pantograph-head",
  fields: ["pantographs", "energySystems", "selfPowered"],
  parameters: ["pantographHeads", "tsiPantographHeads", "otherPantographHeads", "contactLineSystem", "energySupply"],
  scope: "electric",
  reads: "energy",
  train: wholeTrain,
  track: (track) => ({ supplies: suppliesOf(track), accepted: headsOf(track) }),
  judge(train, { supplies, accepted }) {
    const { selfPowered, energySystems, pantographs } = train;
    const saysItIsElectric = (energySystems ?? pantographs ?? []).length > 0;
    if (selfPowered && (!saysItIsElectric || judgeElectrically(train, supplies).outcome === "fail"))
      return notApplicable;

    // A wire that the train cannot use is the finding of energy-system.
    const mayBeWire = ({ contact, voltage }: Supply): boolean =>
      contact === "overhead line" ||
      (contact === undefined && !energySystems?.some((system) => system.startsWith(`${voltage ?? ""} `)));
    const wires = supplies.filter(
      (supply) => mayBeWire(supply) && judgeSupply(energySystems, supply).outcome !== "fail",
    );
    const judgement = worstOf(wires.map(({ voltage }) => judgeHeads(pantographs, voltage, accepted)));
    return selfPowered && !passes(judgement) ? condition("own-power") : judgement;
  },
});
