import type { Values } from "../../network/values";
import { judgeForbidden, judgeRequired } from "../equipment";
import { atMost, judgeLimit, judgeUnlessWaived, limitOf } from "../limits";
import { answer, answerUnlessWaived, linkOf, remark } from "../offers";
import {
  allOf,
  condition,
  fail,
  lacks,
  notApplicable,
  pass,
  passes,
  registerMissing,
  unknown,
  type Judgement,
} from "../outcome";
import { rule, wholeTrain } from "../rule";
import { nameOfSupply, suppliesOf } from "../supplies";
import { energyRule, judgeElectrically, SUPPLY_PARAMETERS } from "../traction";
import { inWords } from "../wording";

export const energySystem = rule({
  id: "energy-system",
  fields: ["energySystems", "selfPowered"],
  parameters: SUPPLY_PARAMETERS,
  scope: "electric",
  train: wholeTrain,
  track: suppliesOf,
  judge(train, supplies) {
    const electric = judgeElectrically(train, supplies);
    if (passes(electric) || train.selfPowered) return pass;
    if (electric.cause === "train")
      return train.selfPowered === undefined ? lacks("energySystems", "selfPowered") : electric;
    if (electric.outcome === "fail" && train.selfPowered === undefined) return lacks("selfPowered");
    const names = supplies.flatMap((supply) => nameOfSupply(supply) ?? []);
    return {
      ...electric,
      ...(electric.reason === "energy-system" && names.length > 1 && fail("energy-systems")),
      trainValue: train.energySystems && inWords(train.energySystems),
      registerValue: names.join(", ") || undefined,
    };
  },
});

const CURRENT = atMost("maxCurrent", "maxTrainCurrent", { unit: "A", otherwise: fail("train-current") });

export const trainCurrent = energyRule({
  id: "train-current",
  fields: ["maxCurrent", "canLimitCurrent"],
  parameters: ["maxTrainCurrent"],
  scope: "train",
  secondary: true,
  track: (supply) => limitOf(supply, CURRENT),
  judge(train, limit) {
    const judgement = judgeUnlessWaived(train, CURRENT, limit);
    if (judgement.outcome !== "fail" || train.canLimitCurrent === false) return judgement;
    if (!limit.complete) return registerMissing;
    return { ...judgement, ...(train.canLimitCurrent ? condition("limit-current") : lacks("canLimitCurrent")) };
  },
});

export const currentLimiter = energyRule({
  id: "current-limiter",
  fields: ["canLimitCurrent"],
  parameters: ["powerLimitOnBoard"],
  track: (supply) => answer(supply, "powerLimitOnBoard"),
  judge: (train, required) => judgeRequired(train, "canLimitCurrent", required, fail("current-limiter")),
});

const STANDSTILL = atMost("standstillCurrent", "maxStandstillCurrent", {
  unit: "A",
  otherwise: fail("standstill-current"),
  credible: 1,
});

export const standstillCurrent = energyRule({
  id: "standstill-current",
  fields: ["standstillCurrent"],
  parameters: ["maxStandstillCurrent"],
  underWire: true,
  track: (supply) => limitOf(supply, STANDSTILL),
  judge(train, limit, { voltage }) {
    if (voltage === undefined) return registerMissing;
    return voltage.startsWith("AC") ? notApplicable : judgeLimit(train, STANDSTILL, limit);
  },
});

/** The files answer Y or N, and the current list has five values. */
const permissionsOf = (supply: Values): string[] => [
  ...supply.labels("regenerativeBraking"),
  ...supply.answers("regenerativeBraking").map((yes) => (yes ? "allowed" : "not allowed")),
];

export const regenerativeBrake = energyRule({
  id: "regenerative-brake",
  fields: ["regenerativeBrake"],
  parameters: ["regenerativeBraking", "regBrakingConditions"],
  track: (supply) => ({
    permissions: permissionsOf(supply),
    complete: supply.isComplete("regenerativeBraking"),
    conditions: remark(supply, "regBrakingConditions"),
  }),
  judge({ regenerativeBrake: brake }, { permissions, complete, conditions }) {
    if (brake?.fitted === false) return notApplicable;
    if (brake?.fitted === undefined) return lacks("regenerativeBrake");
    const judge = (permission: string): Judgement => {
      if (permission === "allowed") return pass;
      if (permission.includes("under conditions"))
        return { ...unknown("document", "brake-conditions"), registerValue: conditions ?? permission };
      return judgeForbidden("regenerativeBrake", brake.canBeStopped);
    };
    return allOf([...permissions.map(judge), complete ? pass : registerMissing]);
  },
});

export const separationSection = energyRule({
  id: "separation-section",
  fields: [],
  parameters: ["phaseSeparation", "phaseSeparationInfo", "systemSeparation", "systemSeparationInfo"],
  secondary: true,
  track: (supply) => {
    const kinds = (["phaseSeparation", "systemSeparation"] as const).map((key) => ({
      exists: answerUnlessWaived(supply, key),
      instruction: remark(supply, `${key}Info`) ?? linkOf(supply, key),
    }));
    const existing = kinds.filter(({ exists }) => exists);
    return {
      exists: existing.length > 0,
      complete: kinds.every(({ exists }) => exists !== undefined),
      instructions: existing.flatMap(({ instruction }) => instruction ?? []).join("; "),
    };
  },
  judge(_train, { exists, complete, instructions }) {
    if (!exists) return complete ? notApplicable : registerMissing;
    // Gathered with the missing values, the section that is known would go untold.
    if (!complete) return unknown("register", "separation-open");
    return instructions ? { ...condition("separation"), registerValue: instructions } : condition("separation-ask");
  },
});
