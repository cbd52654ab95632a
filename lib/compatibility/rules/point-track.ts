import type { PointDescription, PointInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { tracksInForce } from "../../network/point-members";
import type { Values } from "../../network/values";
import { stated } from "../offers";
import { allOf, bestOf, registerMissing } from "../outcome";
import type { PointRule, Question } from "../rule";
import { combining } from "../sharing";
import { gauge } from "./gauge";
import { trackGauge } from "./track";

const undescribed: Question = () => registerMissing;

const together = combining((parts) => (train) => allOf(parts.map((part) => part(train))));

const best = combining(
  ([first = undescribed, ...others]) =>
    (train) =>
      bestOf(first(train), ...others.map((other) => other(train))),
);

function isWaived(track: Values, rule: typeof gauge): boolean {
  const keys = stated(track, ...rule.parameters).filter((key) => key !== "gaugeCheckLoc");
  return keys.length > 0 && keys.every((key) => track.state(key) === "not-applicable");
}

const questionOn = onceEach((track: Values) =>
  together([trackGauge, gauge].filter((rule) => !isWaived(track, rule)).map((rule) => rule.questionOn(track))),
);

function questionsOf(point: PointDescription): Question[] {
  // A point keeps its tracks when none of them is valid, but then they prove nothing.
  return tracksInForce(point).length > 0 ? point.tracks.map(({ values }) => questionOn(values)) : [];
}

/** The register does not say which of a point's tracks a train takes, so the best one counts. */
export const pointTrack: PointRule = {
  id: "point-track",
  fields: [...trackGauge.fields, ...gauge.fields],
  parameters: [...trackGauge.parameters, ...gauge.parameters],
  scope: "vehicle",
  secondary: true,
  questionAt: onceEach(({ descriptions }: PointInForce) => best([...new Set(descriptions.flatMap(questionsOf))])),
};
