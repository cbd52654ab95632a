import { ifComplete, inWords, listed, lowest } from "../offers";
import { fail, pass } from "../outcome";
import { rule } from "../rule";

export const trackGauge = rule({
  id: "track-gauge",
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

export const curveRadius = rule({
  id: "curve-radius",
  reads: "local",
  train: (train) => train.minCurveRadius,
  track: (track) => lowest(track, "minHorizontalRadius"),
  judge: (needed, offered) => (needed <= offered ? pass : fail("curve-radius")),
  show: { train: (needed) => `${needed} m`, track: (offered) => `${offered} m` },
});
