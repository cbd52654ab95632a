import type { PointInForce, TunnelInForce } from "../../network/in-force";
import { fail, lacks, notApplicable, pass, passes, registerMissing, unknown } from "../outcome";
import type { Question } from "../rule";
import type { RuleFacts } from "../rule-facts";
import { byKey } from "../../network/once";
import { suppliesOf, type Supply } from "../supplies";
import { judgeElectrically, SUPPLY_PARAMETERS } from "../traction";

/** The register states it only for the tunnels of points. */
export const tunnelDiesel: RuleFacts = {
  id: "tunnel-diesel",
  fields: ["selfPowered", "energySystems"],
  parameters: ["dieselAllowed", ...SUPPLY_PARAMETERS],
  scope: "train",
  secondary: true,
};

const noTunnel: Question = () => notApplicable;
const allowed: Question = () => pass;
const open: Question = ({ selfPowered }) => (selfPowered === false ? notApplicable : registerMissing);

/** A point's tracks have no energy values, so those of the lines that meet there say whether the engine must run. */
const forbiddenBetween =
  (supplies: readonly Supply[]): Question =>
  (train) => {
    if (train.selfPowered === false) return notApplicable;
    if (train.selfPowered === undefined) return lacks("selfPowered");
    const judgements = supplies.map((supply) => judgeElectrically(train, [supply]));
    if (judgements.length === 0) return train.energySystems?.length === 0 ? fail("tunnel-diesel") : registerMissing;
    if (judgements.every(({ outcome }) => outcome === "fail")) return fail("tunnel-diesel");
    if (judgements.every(passes)) return pass;
    return judgements.find(({ cause }) => cause === "train") ?? unknown("register", "tunnel-diesel-open");
  };

const bySupplies = byKey<Question>();

export function dieselQuestion(tunnels: readonly TunnelInForce[], { sections }: PointInForce): Question {
  const asked = tunnels.filter(({ values }) => values.state("dieselAllowed") !== "not-applicable");
  if (asked.length === 0) return noTunnel;
  if (!asked.some(({ values }) => values.answers("dieselAllowed").includes(false)))
    return asked.every(({ values }) => values.isComplete("dieselAllowed")) ? allowed : open;
  const supplies = sections
    .filter(({ link }) => !link)
    .flatMap(({ tracks }) => tracks.flatMap(({ values }) => suppliesOf(values.energy)));
  return bySupplies(JSON.stringify(supplies), () => forbiddenBetween(supplies));
}
