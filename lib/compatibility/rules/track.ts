import { ifComplete, listed, lowest } from "../offers";
import { fail, pass } from "../outcome";
import { rule } from "../rule";
import { quantities, quantity, WORDS } from "../wording";

export const trackGauge = rule({
  id: "track-gauge",
  fields: ["wheelsetGauges"],
  parameters: ["trackGauge"],
  train: (train) => train.wheelsetGauges,
  needs: "wheelsetGauges",
  track: (track) => listed(track, "trackGauge"),
  judge: (wheelsets, offered) =>
    offered.labels.some((gauge) => wheelsets.includes(Number(gauge))) ? pass : ifComplete(offered, fail("track-gauge")),
  show: {
    train: (wheelsets) => quantities(wheelsets, "mm"),
    track: ({ labels }) => (labels.length > 0 ? quantities(labels, "mm") : WORDS.other),
  },
});

export const speed = rule({
  id: "speed",
  fields: ["maxSpeed"],
  parameters: ["maxSpeed"],
  train: (train) => train.maxSpeed,
  track: (track) => {
    const limit = lowest(track, "maxSpeed");
    return limit !== undefined && limit > 0 ? limit : undefined;
  },
  // A slower line is no condition.
  judge: (trainSpeed, lineSpeed) => ({ ...pass, speed: Math.min(trainSpeed, lineSpeed) }),
  show: { train: (trainSpeed) => quantity(trainSpeed, "km/h"), track: (lineSpeed) => quantity(lineSpeed, "km/h") },
});

/** In metres. Anything tighter is a slip, such as "1,200" with its comma read as a decimal point. */
const LEAST_PLAUSIBLE_RADIUS = 10;

export const curveRadius = rule({
  id: "curve-radius",
  fields: ["minCurveRadius"],
  parameters: ["minHorizontalRadius"],
  train: (train) => train.minCurveRadius,
  track: (track) => {
    const stated = track.numbers("minHorizontalRadius");
    const radii = stated.filter((radius) => radius >= LEAST_PLAUSIBLE_RADIUS);
    const complete = track.isComplete("minHorizontalRadius") && radii.length === stated.length;
    return radii.length > 0 ? { radius: Math.min(...radii), complete } : undefined;
  },
  judge: (needed, offered) => (needed <= offered.radius ? ifComplete(offered, pass) : fail("curve-radius")),
  show: { train: (needed) => quantity(needed, "m"), track: ({ radius }) => quantity(radius, "m") },
});
