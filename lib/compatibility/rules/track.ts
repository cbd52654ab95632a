import { ifComplete, inWords, listed, lowest } from "../offers";
import { fail, pass } from "../outcome";
import { rule } from "../rule";

export const trackGauge = rule({
  id: "track-gauge",
  fields: ["wheelsetGauges"],
  parameters: ["trackGauge"],
  reads: "infrastructure",
  train: (train) => train.wheelsetGauges,
  track: (track) => listed(track, "trackGauge"),
  judge: (wheelsets, offered) =>
    offered.labels.some((gauge) => wheelsets.includes(Number(gauge))) ? pass : ifComplete(offered, fail("track-gauge")),
  show: {
    train: (wheelsets) => inWords(wheelsets.map((gauge) => `${gauge} mm`)),
    track: ({ labels }) => labels.map((gauge) => `${gauge} mm`).join(", ") || "other",
  },
});

export const speed = rule({
  id: "speed",
  fields: ["maxSpeed"],
  parameters: ["maxSpeed"],
  reads: "infrastructure",
  train: (train) => train.maxSpeed,
  track: (track) => {
    const limit = lowest(track, "maxSpeed");
    return limit !== undefined && limit > 0 ? limit : undefined;
  },
  // A slower line is no condition.
  judge: (trainSpeed, lineSpeed) => ({ ...pass, speed: Math.min(trainSpeed, lineSpeed) }),
  show: { train: (trainSpeed) => `${trainSpeed} km/h`, track: (lineSpeed) => `${lineSpeed} km/h` },
});

/** In metres. Anything tighter is a slip, such as "1,200" with its comma read as a decimal point. */
const LEAST_PLAUSIBLE_RADIUS = 10;

export const curveRadius = rule({
  id: "curve-radius",
  fields: ["minCurveRadius"],
  parameters: ["minHorizontalRadius"],
  reads: "local",
  train: (train) => train.minCurveRadius,
  track: (track) => {
    const stated = track.numbers("minHorizontalRadius");
    const radii = stated.filter((radius) => radius >= LEAST_PLAUSIBLE_RADIUS);
    const complete = track.isComplete("minHorizontalRadius") && radii.length === stated.length;
    return radii.length > 0 ? { radius: Math.min(...radii), complete } : undefined;
  },
  judge: (needed, offered) => (needed <= offered.radius ? ifComplete(offered, pass) : fail("curve-radius")),
  show: { train: (needed) => `${needed} m`, track: ({ radius }) => `${radius} m` },
});
