/** Where the train stands: at a platform, or stabled in a siding. */
import type { PointInForce } from "../../network/in-force";
import { platformsInForce, sidingsInForce } from "../../network/point-members";
import { Values } from "../../network/values";
import { atLeast, atMost, judgeLimit, limitOf, type Limit } from "../limits";
import { listed, type Listed } from "../offers";
import { allOf, fail, lacks, notApplicable, pass, registerMissing, type Judgement } from "../outcome";
import { placeQuestions, type Place } from "../places";
import type { PointRule } from "../rule";
import type { Train } from "../train";
import { quantities } from "../wording";

const PLATFORM_LENGTH = atMost("length", "platformLength", { unit: "m", otherwise: fail("platform-length") });

function platformsAt({ descriptions }: PointInForce): (Place & { readonly heights: Listed | undefined })[] {
  const edges = descriptions.flatMap(platformsInForce).map(({ track, platform: { id, statements } }) => ({
    track: track.id,
    id,
    values: Values.of("platform", statements),
  }));
  return edges.map(({ track, id, values }) => ({
    // A platform between two tracks is stated under each.
    name: track !== null && edges.some((other) => other.id === id && other.track !== track) ? `${id} (${track})` : id,
    length: limitOf(values, PLATFORM_LENGTH),
    heights: listed(values, "platformHeight"),
  }));
}

function judgeHeight({ platformHeights: own }: Train, heights: Listed | undefined): Judgement {
  // The list has a range too, which says no one height.
  if (!heights?.complete || heights.labels.some((height) => Number.isNaN(Number(height)))) return registerMissing;
  if (own === undefined) return lacks("platformHeights");
  if (heights.labels.every((height) => own.includes(Number(height)))) return pass;
  return {
    ...fail("platform-height"),
    trainValue: quantities(own, "mm"),
    registerValue: quantities(heights.labels, "mm"),
  };
}

export const platform: PointRule = {
  id: "platform",
  fields: ["length", "platformHeights", "passengers"],
  parameters: ["platformLength", "platformHeight"],
  scope: "train",
  secondary: false,
  questionAt: placeQuestions(
    "platform",
    platformsAt,
    (train, { length, heights }) => allOf([judgeLimit(train, PLATFORM_LENGTH, length), judgeHeight(train, heights)]),
    // To ask for a stop is to say that passengers board there, unless the train has none.
    ({ passengers }) => (passengers === false ? notApplicable : null),
  ),
};

const SIDING_LENGTH = atMost("length", "sidingLength", { unit: "m", otherwise: fail("siding-length") });

const SIDING_BOUNDS = [
  SIDING_LENGTH,
  atMost("minCurveRadius", "sidingMinHorizontalRadius", { unit: "m", otherwise: fail("siding-radius"), credible: 10 }),
  atMost("minVerticalRadius", "minVerticalRadius", {
    unit: "m",
    otherwise: fail("siding-vertical-radius"),
    credible: 10,
    // The XML gives crest and hollow.
    figures: (values) => [
      ...values.numbers("minVerticalRadius"),
      ...values.entries("minVerticalRadius").flatMap(({ datum }) => (datum?.kind === "numbers" ? datum.numbers : [])),
    ],
  }),
  atLeast("parkingGradient", "stablingGradient", {
    unit: "mm/m",
    otherwise: fail("siding-gradient"),
    figures: (values) => values.numbers("stablingGradient").map(Math.abs),
  }),
];

function sidingsAt({ descriptions }: PointInForce): (Place & { readonly limits: readonly Limit[] })[] {
  return descriptions.flatMap(sidingsInForce).map(({ id, statements }) => {
    const values = Values.of("siding", statements);
    const limits = SIDING_BOUNDS.map((bound) => limitOf(values, bound));
    return { name: id, length: limitOf(values, SIDING_LENGTH), limits };
  });
}

export const siding: PointRule = {
  id: "siding",
  fields: SIDING_BOUNDS.map(({ field }) => field),
  parameters: SIDING_BOUNDS.map(({ parameter }) => parameter),
  scope: "train",
  secondary: false,
  questionAt: placeQuestions("siding", sidingsAt, (train, { limits }) =>
    allOf(
      SIDING_BOUNDS.map((bound, index) => (limits[index] ? judgeLimit(train, bound, limits[index]) : registerMissing)),
    ),
  ),
};
