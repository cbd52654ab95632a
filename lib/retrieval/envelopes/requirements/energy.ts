import { ENERGY_SYSTEMS } from "../../../compatibility/choices";
import { droppingDevice } from "../../../compatibility/rules/contact-line";
import { currentLimiter, regenerativeBrake } from "../../../compatibility/rules/energy";
import { nameOfSupply, suppliesOf } from "../../../compatibility/supplies";
import { bound, choice, switchable, yesOrNo } from "../declare";
import { demand } from "../demand";
import { onBlock, type Options, type Requirement } from "../requirement";
import { PANTOGRAPH } from "./pantograph";
import { isWire, SUPPLY, under } from "./supply";

const ELECTRIC = {
  context: SUPPLY,
  given: { energySystems: ENERGY_SYSTEMS, selfPowered: false },
};

const energySystem: Options = {
  id: "energySystem",
  rule: "energy-system",
  keys: ["energySupply", "contactLineSystem"],
  kind: "systems",
  source: onBlock("energy", SUPPLY, (values) => {
    const supplies = suppliesOf(values);
    const says = supplies.flatMap((supply) => nameOfSupply(supply) ?? []);
    if (supplies.some(({ contact }) => contact === "none")) return demand({ needs: [[]], says });
    const known = says.filter((name) => ENERGY_SYSTEMS.includes(name));
    const open = known.length < supplies.length || supplies.some(({ contact }) => contact === undefined);
    return demand({ needs: known.length > 0 ? [[known]] : [], says, open });
  }),
  toTrain: (systems) => ({ energySystems: [...systems] }),
};

export const ENERGY: readonly Requirement[] = [
  energySystem,
  ...PANTOGRAPH,
  choice("energy", {
    id: "droppingDevice",
    rule: droppingDevice,
    keys: ["autoDropRequired"],
    ...yesOrNo("droppingDevice"),
    ...ELECTRIC,
  }),
  bound("energy", {
    id: "trainCurrent",
    rule: "train-current",
    keys: ["maxTrainCurrent"],
    kind: "atMost",
    unit: "A",
    field: "maxCurrent",
    waivable: true,
    ...under(({ contact }) => contact !== "none"),
  }),
  choice("energy", {
    id: "currentLimiter",
    rule: currentLimiter,
    keys: ["powerLimitOnBoard"],
    ...yesOrNo("canLimitCurrent"),
    ...ELECTRIC,
  }),
  bound("energy", {
    id: "standstillCurrent",
    rule: "standstill-current",
    keys: ["maxStandstillCurrent"],
    kind: "atMost",
    unit: "A",
    field: "standstillCurrent",
    credible: 1,
    ...under((supply) => isWire(supply) && !supply.voltage?.startsWith("AC")),
  }),
  choice("energy", {
    id: "regenerativeBrake",
    rule: regenerativeBrake,
    keys: ["regenerativeBraking"],
    ...switchable("regenerativeBrake", "canBeStopped"),
    ...ELECTRIC,
  }),
];
