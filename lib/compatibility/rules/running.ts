/** How the train runs on the track's geometry. */
import { hasWagons } from "../equipment";
import { atLeast, judgeLimit, limitOf, limitRule } from "../limits";
import { ifComplete, listed, lowest } from "../offers";
import { condition, fail, lacks, notApplicable, pass, registerMissing, unknown } from "../outcome";
import { rule, wholeTrain } from "../rule";
import { inWords, quantity } from "../wording";

export const gradient = limitRule({
  id: "gradient",
  scope: "train",
  bounds: [
    atLeast("maxGradient", "gradientProfile", {
      unit: "mm/m",
      otherwise: fail("gradient"),
      credible: 60,
      // Signs follow the kilometres, not the run.
      figures: (track) =>
        track
          .entries("gradientProfile")
          .flatMap(({ datum }) => (datum?.kind === "gradients" ? datum.steps : []))
          .map(({ millimetresPerMetre }) => Math.abs(millimetresPerMetre)),
    }),
  ],
});

const STRAIGHT = 99999;

const CANT = atLeast("cantDeficiency", "cantDeficiency", {
  unit: "mm",
  otherwise: condition("cant-deficiency"),
  // Some countries sign it by the curve's direction.
  figures: (track) => track.numbers("cantDeficiency").map(Math.abs),
});

export const cantDeficiency = rule({
  id: "cant-deficiency",
  fields: ["cantDeficiency"],
  parameters: ["cantDeficiency", "minHorizontalRadius"],
  train: wholeTrain,
  track: (track) => {
    const limit = limitOf(track, CANT);
    return limit.strictest === 0 && lowest(track, "minHorizontalRadius") !== STRAIGHT ? undefined : limit;
  },
  judge: (train, limit) => judgeLimit(train, CANT, limit),
});

export const railInclination = rule({
  id: "rail-inclination",
  fields: ["railInclinations"],
  parameters: ["railInclination"],
  train: (train) => train.railInclinations,
  track: (track) => listed(track, "railInclination"),
  judge: (own, offered) =>
    offered.labels.every((inclination) => own.includes(inclination))
      ? ifComplete(offered, pass)
      : unknown("relation", "rail-inclination"),
  show: { train: inWords, track: ({ labels }) => inWords(labels) },
});

export const crossingWheelDiameter = limitRule({
  id: "crossing-wheel-diameter",
  bounds: [
    atLeast("minWheelDiameter", "crossingWheelDiameter", { unit: "mm", otherwise: fail("crossing-wheel-diameter") }),
  ],
});

export const tilting = rule({
  id: "tilting",
  fields: ["tilting"],
  parameters: ["tilting"],
  secondary: true,
  train: wholeTrain,
  track: (track) => ({
    waived: track.state("tilting") === "not-applicable",
    supported: track.answers("tilting").includes(false) ? false : track.isComplete("tilting") || undefined,
  }),
  judge(train, { waived, supported }) {
    if (train.tilting === false || waived) return notApplicable;
    if (train.tilting === undefined) return lacks("tilting");
    if (supported === undefined) return registerMissing;
    return supported ? pass : condition("tilting");
  },
});

/** The register holds no permitted length. */
export const trainLength = rule({
  id: "train-length",
  fields: ["length", "freight", "passengers"],
  parameters: [],
  scope: "train",
  train: wholeTrain,
  track: () => null,
  judge(train) {
    const freight = hasWagons(train);
    if (freight === undefined) return lacks("passengers");
    if (!freight) return notApplicable;
    return train.length === undefined
      ? unknown("document", "train-length-unstated")
      : { ...unknown("document", "train-length"), trainValue: quantity(train.length, "m") };
  },
});
