import type { ParameterKey } from "../../catalogue/catalogue";
import { judgeForbidden } from "../equipment";
import { atMost, judgeLimit, limitOf, limitRule } from "../limits";
import { answer, linkOf, listed, remark, stated } from "../offers";
import {
  allOf,
  condition,
  fail,
  lacks,
  notApplicable,
  pass,
  registerMissing,
  unknown,
  type Judgement,
} from "../outcome";
import { rule, wholeTrain, type Rule } from "../rule";

export const deceleration = limitRule({
  id: "deceleration",
  waivable: true,
  bounds: [atMost("maxDeceleration", "maxDeceleration", { unit: "m/s²", otherwise: fail("deceleration") })],
});

/** It goes by the labels, since the codes 30 and 40 mean opposite things for the two brakes. */
const trackBrake = (id: string, field: "eddyBrake" | "magneticBrake", key: ParameterKey, text: ParameterKey): Rule =>
  rule({
    id,
    fields: [field],
    parameters: [key, text],
    train: wholeTrain,
    track: (track) => ({ uses: listed(track, key), document: remark(track, text) }),
    judge({ [field]: brake }, { uses, document }) {
      if (brake?.fitted === false) return notApplicable;
      if (brake?.fitted === undefined) return lacks(field);
      const judge = (use: string): Judgement => {
        if (use === "allowed") return pass;
        if (use === "allowed only for emergency brake") return condition("emergency-only");
        if (use === "not allowed") return judgeForbidden(field, brake.canBeIsolated, ["isolate", "cannot-isolate"]);
        return { ...unknown("document", "brake-conditions"), registerValue: document ?? use };
      };
      return allOf([...(uses?.labels ?? []).map(judge), uses?.complete ? pass : registerMissing]);
    },
  });

export const eddyCurrentBrake = trackBrake(
  "eddy-current-brake",
  "eddyBrake",
  "eddyCurrentBrakes",
  "eddyCurrentBrakeDocument",
);

export const magneticBrake = trackBrake("magnetic-brake", "magneticBrake", "magneticBrakes", "magneticBrakeDocument");

const DISTANCE = atMost("stoppingDistance", "maxBrakeDist", {
  unit: "m",
  otherwise: condition("braking-distance"),
  credible: 1,
});

export const brakingDistance = rule({
  id: "braking-distance",
  fields: ["stoppingDistance"],
  parameters: ["maxBrakeDist", "brakePerfDocRef", "minBrakingPerformance"],
  scope: "train",
  train: wholeTrain,
  track: (track) => {
    // Table 1 gives no distance. It says whether there is a demand, and points to it.
    const inTable1 = stated(track, "minBrakingPerformance").length > 0;
    const demanded = inTable1 ? answer(track, "minBrakingPerformance") : false;
    const reference = remark(track, "brakePerfDocRef");
    return {
      limit: inTable1 && stated(track, "maxBrakeDist").length === 0 ? null : limitOf(track, DISTANCE),
      document: demanded ? (linkOf(track, "minBrakingPerformance") ?? "") : reference,
      complete: demanded !== undefined && reference !== undefined,
    };
  },
  judge(train, { limit, document, complete }) {
    const distance = limit ? judgeLimit(train, DISTANCE, limit) : notApplicable;
    if (typeof document !== "string") return allOf([distance, complete ? notApplicable : registerMissing]);
    return allOf([distance, { ...unknown("document", "braking-document"), registerValue: document || undefined }]);
  },
});
