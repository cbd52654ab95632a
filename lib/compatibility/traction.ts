/** Whether a train runs electrically on a track, which every energy rule must know first. */
import type { Values } from "../network/values";
import {
  allOf,
  condition,
  fail,
  lacks,
  notApplicable,
  pass,
  rankOf,
  registerMissing,
  worstOf,
  type Judgement,
} from "./outcome";
import { rule, wholeTrain, type Rule } from "./rule";
import type { RuleFacts } from "./rule-facts";
import { perSet } from "./sets";
import { nameOfSupply, suppliesOf, type Supply } from "./supplies";
import type { Train } from "./train";

export const SUPPLY_PARAMETERS = ["contactLineSystem", "energySupply"] as const;

function judgeSupply(systems: readonly string[] | undefined, supply: Supply): Judgement {
  const { contact, voltage } = supply;
  if (contact === "none") return fail("not-electrified");
  if (systems === undefined) return lacks("energySystems");
  if (voltage === undefined) return systems.length === 0 ? fail("energy-system") : registerMissing;
  if (!systems.some((system) => system.startsWith(voltage))) return fail("energy-system");
  if (contact === undefined) return registerMissing;
  return systems.includes(nameOfSupply(supply) ?? "") ? pass : fail("energy-system");
}

export const judgeElectrically = (train: Train, supplies: readonly Supply[]): Judgement =>
  worstOf(supplies.map((supply) => judgeSupply(train.energySystems, supply)));

function runsOnOwnPower(train: Train, supplies: readonly Supply[]): boolean {
  const saysItIsElectric = (train.energySystems ?? train.pantographs ?? []).length > 0;
  return train.selfPowered === true && (!saysItIsElectric || judgeElectrically(train, supplies).outcome === "fail");
}

const mayBeWire = ({ energySystems }: Train, { contact, voltage }: Supply): boolean =>
  contact === "overhead line" ||
  (contact === undefined && !energySystems?.some((system) => system.startsWith(`${voltage ?? ""} `)));

interface EnergyRule<Offered>
  extends Pick<RuleFacts, "id" | "fields" | "parameters">, Partial<Pick<RuleFacts, "scope" | "secondary">> {
  /** It is about pantographs, and so says nothing on a conductor rail. */
  readonly underWire?: true;
  /** Reads the values that hold for one supply. */
  readonly track: (values: Values) => Offered;
  readonly judge: (train: Train, offered: Offered, supply: Supply) => Judgement;
}

/** A rule that holds for each supply that the train may draw on. One that it cannot use is the finding of energy-system. */
export function energyRule<Offered>({ underWire, track: read, judge, ...facts }: EnergyRule<Offered>): Rule {
  return rule({
    scope: "electric",
    ...facts,
    fields: [...new Set([...facts.fields, "energySystems", "selfPowered", "pantographs"] as const)],
    parameters: [...facts.parameters, ...SUPPLY_PARAMETERS],
    train: wholeTrain,
    track: (track) =>
      perSet(track, SUPPLY_PARAMETERS).flatMap((set) =>
        suppliesOf(set).map((supply) => ({ supply, offered: supply.contact === "none" ? null : { by: read(set) } })),
      ),
    judge(train, systems) {
      const supplies = systems.map(({ supply }) => supply);
      if (runsOnOwnPower(train, supplies)) return notApplicable;
      const judgement = allOf(
        systems.map(({ supply, offered }) => {
          const usable = offered && judgeSupply(train.energySystems, supply).outcome !== "fail";
          return usable && (!underWire || mayBeWire(train, supply)) ? judge(train, offered.by, supply) : notApplicable;
        }),
      );
      return train.selfPowered && rankOf(judgement.outcome) < rankOf("condition") ? condition("own-power") : judgement;
    },
  });
}
