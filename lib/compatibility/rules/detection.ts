/** Whether the track can tell that the train is there. Each rule holds for every detection `Set`. */
import { DETECTION_TYPES } from "../choices";
import { judgeRequired } from "../equipment";
import { atLeast, atMost, limitRule, type Bound } from "../limits";
import { answerUnlessWaived, listed, remark, stated } from "../offers";
import { allOf, fail, lacks, notApplicable, pass, registerMissing, unknown, type Judgement } from "../outcome";
import { rule, wholeTrain, type Rule } from "../rule";
import type { Scope } from "../rule-facts";
import { perSet } from "../sets";
import { inWords } from "../wording";

function judgeTypes(own: readonly string[] | undefined, types: readonly string[], complete: boolean): Judgement {
  if (own === undefined) return lacks("detectionTypes");
  const judgement = types.every((type) => own.includes(type)) ? pass : fail("detection-type");
  if (judgement === pass && !complete) return registerMissing;
  return { ...judgement, trainValue: inWords(own), registerValue: inWords(types) };
}

export const detectionType = rule({
  id: "detection-type",
  fields: ["detectionTypes"],
  parameters: ["detectionSystem", "tcCheck", "tcLimitation"],
  train: wholeTrain,
  track: (track) => ({
    types: listed(track, "detectionSystem")?.labels.map((label) => label.toLowerCase()) ?? [],
    complete: track.isComplete("detectionSystem"),
    waived: track.state("detectionSystem") === "not-applicable",
    checks: [remark(track, "tcCheck"), remark(track, "tcLimitation")].map((text) => text ?? text === null),
  }),
  judge({ detectionTypes: own }, { types, complete, waived, checks }) {
    // "Not applicable" does not say what detects trains instead, so only a train that suits every type is safe.
    const suitsAll = DETECTION_TYPES.every((type) => own?.includes(type));
    const named = checks.filter((check) => typeof check === "string");
    return allOf([
      waived && suitsAll ? notApplicable : judgeTypes(own, types, complete),
      named.length > 0 ? { ...unknown("document", "detection-check"), registerValue: inWords(named) } : notApplicable,
      checks.includes(false) ? registerMissing : notApplicable,
    ]);
  },
});

const detectionRule = (id: string, scope: Scope, ...bounds: Bound[]): Rule =>
  limitRule({ id, scope, secondary: true, per: "detectionSystem", bounds });

export const axleSpacing = detectionRule(
  "axle-spacing",
  "train",
  atMost("maxAxleGap", "maxDistConsecutiveAxles", { unit: "mm", otherwise: fail("max-axle-gap"), credible: 1000 }),
  atLeast("minAxleGap", "minDistConsecutiveAxles", { unit: "mm", otherwise: fail("min-axle-gap") }),
  atLeast("firstToLastAxle", "minDistFirstLastAxles", {
    unit: "mm",
    otherwise: fail("first-to-last-axle"),
    credible: 30_000,
  }),
);

export const noseLength = detectionRule(
  "nose-length",
  "vehicle",
  atMost("noseLength", "maxDistEndTrainFirstAxle", { unit: "mm", otherwise: fail("nose-length"), credible: 1000 }),
);

export const wheelSize = detectionRule(
  "wheel-size",
  "vehicle",
  atLeast("rimWidth", "minRimWidth", { unit: "mm", otherwise: fail("rim-width") }),
  atLeast("minWheelDiameter", "minWheelDiameter", { unit: "mm", otherwise: fail("wheel-diameter") }),
);

export const flangeSize = detectionRule(
  "flange-size",
  "vehicle",
  atLeast("flangeThickness", "minFlangeThickness", { unit: "mm", otherwise: fail("flange-thickness") }),
  atLeast("minFlangeHeight", "minFlangeHeight", { unit: "mm", otherwise: fail("min-flange-height") }),
  atMost("maxFlangeHeight", "maxFlangeHeight", { unit: "mm", otherwise: fail("max-flange-height"), credible: 25 }),
);

export const wheelMaterial = rule({
  id: "wheel-material",
  fields: ["ferromagneticWheels"],
  parameters: ["ferromagneticWheels", "tsiFerroWheelMat", "detectionSystem"],
  secondary: true,
  train: wholeTrain,
  track: (track) =>
    perSet(track, ["detectionSystem"]).map((set) => {
      // The XML says only whether the requirement meets the TSI, so either code says that there is one.
      if (set.labels("tsiFerroWheelMat").length > 0) return { required: true };
      const key = stated(set, "ferromagneticWheels")[0] ?? "tsiFerroWheelMat";
      return { required: answerUnlessWaived(set, key) };
    }),
  judge: (train, sets) =>
    allOf(sets.map(({ required }) => judgeRequired(train, "ferromagneticWheels", required, fail("wheel-material")))),
});
