/** Health, safety and the environment along the line. */
import { parseDecimal } from "../../catalogue/datum";
import type { Values } from "../../network/values";
import { hasWagons, judgeForbidden, judgeRequired } from "../equipment";
import { atMost, judgeUnlessWaived, limitOf } from "../limits";
import { answer, answerUnlessWaived, stated } from "../offers";
import { condition, fail, lacks, notApplicable, pass, registerMissing, unknown } from "../outcome";
import { rule, wholeTrain } from "../rule";

/** Only Table 1 can say that lubrication is required. */
function lubricationOf(track: Values): Record<"forbidden" | "required", boolean | undefined> {
  if (stated(track, "flangeLubrication").length === 0) {
    const inXml = stated(track, "flangeLubeForbidden").length > 0;
    return { forbidden: answerUnlessWaived(track, "flangeLubeForbidden"), required: inXml ? false : undefined };
  }
  const settled = track.isComplete("flangeLubrication") || track.state("flangeLubrication") === "not-applicable";
  const says = (use: string): boolean | undefined =>
    track.labels("flangeLubrication").includes(use) || (settled ? false : undefined);
  return { forbidden: answer(track, "flangeLubeForbidden") === true || says("forbidden"), required: says("required") };
}

export const flangeLubrication = rule({
  id: "flange-lubrication",
  fields: ["flangeLubrication"],
  parameters: ["flangeLubrication", "flangeLubeForbidden"],
  secondary: true,
  train: wholeTrain,
  track: lubricationOf,
  judge({ flangeLubrication: { fitted, canBeStopped } = {} }, { forbidden, required }) {
    if (fitted === undefined) return lacks("flangeLubrication");
    const conflict = fitted ? forbidden : required;
    if (conflict === undefined) return registerMissing;
    if (!conflict) return pass;
    return fitted ? judgeForbidden("flangeLubrication", canBeStopped) : fail("lubrication-required");
  },
});

/** The XML takes free text here. */
const textsOf = (track: Values): string[] =>
  track
    .entries("accelerationLevelCrossing")
    .flatMap(({ datum, statement }) => (datum && statement.value?.trim()) ?? []);

const ACCELERATION = atMost("maxAcceleration", "accelerationLevelCrossing", {
  unit: "m/s²",
  otherwise: condition("crossing-acceleration"),
  figures: (track) => textsOf(track).flatMap((text) => parseDecimal(text) ?? []),
});

export const crossingAcceleration = rule({
  id: "crossing-acceleration",
  fields: ["maxAcceleration"],
  parameters: ["levelCrossing", "accelerationLevelCrossing"],
  scope: "train",
  secondary: true,
  train: wholeTrain,
  track: (track) => {
    const crossings = answerUnlessWaived(track, "levelCrossing");
    if (!crossings) return crossings;
    const prose = textsOf(track).filter((text) => parseDecimal(text) === undefined);
    return { limit: limitOf(track, ACCELERATION), prose: [...new Set(prose)].join(", ") };
  },
  judge(train, crossings) {
    if (!crossings) return notApplicable;
    if (crossings.prose) return { ...unknown("document", "in-prose"), registerValue: crossings.prose };
    return judgeUnlessWaived(train, ACCELERATION, crossings.limit);
  },
});

export const hotAxleBox = rule({
  id: "hot-axle-box",
  fields: ["bearingMonitoring"],
  parameters: ["habdExist", "habdTsiCompliant"],
  train: wholeTrain,
  track: (track) => ({
    detector: answer(track, "habdExist"),
    meetsTsi: track.answers("habdTsiCompliant").includes(false) ? false : answer(track, "habdTsiCompliant"),
  }),
  judge({ bearingMonitoring }, { detector, meetsTsi }) {
    if (detector === false || bearingMonitoring === "on-board") return notApplicable;
    if (bearingMonitoring === undefined) return lacks("bearingMonitoring");
    if (detector === undefined) return registerMissing;
    if (bearingMonitoring !== "detectable") return unknown("document", "bearings-unseen");
    if (meetsTsi === undefined) return registerMissing;
    return meetsTsi ? pass : unknown("document", "detector-not-tsi");
  },
});

export const quietRoute = rule({
  id: "quiet-route",
  fields: ["quietWagons", "freight", "passengers"],
  parameters: ["quietRoute"],
  scope: "train",
  train: wholeTrain,
  track: (track) => ({ quiet: answer(track, "quietRoute") }),
  judge(train, { quiet }) {
    const wagons = hasWagons(train);
    if (wagons === false) return notApplicable;
    const judgement = judgeRequired(train, "quietWagons", quiet, fail("quiet-route"));
    const turnsOnWagons = wagons === undefined && quiet !== false && judgement.outcome !== "pass";
    return turnsOnWagons ? lacks("passengers") : judgement;
  },
});
