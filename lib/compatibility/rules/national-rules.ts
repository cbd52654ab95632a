/** Where the register only says that the line has rules of its own. */
import { identify, parameterByKey, type ParameterKey, type Vocabulary } from "../../catalogue/catalogue";
import type { PointInForce } from "../../network/in-force";
import { Values } from "../../network/values";
import { answerUnlessWaived, departsFromTsi, linkOf, lowest, remark } from "../offers";
import { notApplicable, registerMissing, unknown, type Judgement } from "../outcome";
import { rule, wholeTrain, type Question } from "../rule";
import { byKey } from "../../network/once";

/** Whether there is a text to read. Undefined where the register does not say. */
type Reading = (track: Values, key: ParameterKey) => boolean | undefined;

const exists: Reading = answerUnlessWaived;

const denied: Reading = (track, key) => {
  if (track.answers(key).includes(false)) return true;
  return track.isComplete(key) || track.state(key) === "not-applicable" ? false : undefined;
};

const given: Reading = (track, key) =>
  track.isComplete(key) || (track.state(key) === "not-applicable" ? false : undefined);

const withEtcs =
  (reading: Reading): Reading =>
  (track, key) =>
    track.isComplete("etcsLevel") && !track.labels("etcsLevel").some((level) => /^[123]$/.test(level))
      ? false
      : reading(track, key);

/** In km/h. The XML does not tell high-speed lines from others, but by their speed. */
const HIGH_SPEED = 250;

const atHighSpeed: Reading = (track, key) => {
  const [speed, found] = [lowest(track, "maxSpeed"), exists(track, key)];
  if (found === false || track.labels("networkType").includes("TEN HS") || (speed ?? 0) >= HIGH_SPEED) return found;
  return speed === undefined ? undefined : false;
};

const READINGS: readonly (readonly [ParameterKey, Reading])[] = [
  ["conicityLimits", exists],
  ["ballast", atHighSpeed],
  ["tsiSwitchCrossing", denied],
  ["etcsNationalApplication", withEtcs(given)],
  ["etcsPacket44", withEtcs(exists)],
  ["etcsRestrictions", withEtcs(exists)],
  ["switchProtectControlWarn", exists],
  ["switchRadioSystem", exists],
  ["metalFreeSpaceRules", exists],
  ["tsiMetalFree", departsFromTsi],
  ["metalMassRules", exists],
  ["tsiMetalConstruction", departsFromTsi],
  ["returnCurrentRules", exists],
  ["tsiTractionHarmonics", departsFromTsi],
  ["electromagneticFieldRules", exists],
  ["tsiMagneticFields", departsFromTsi],
  ["localRules", exists],
];

/** A track answers for the parameters of the vocabulary that it is stated in. */
function isAsked(vocabularies: readonly (Vocabulary | null)[], key: ParameterKey): boolean {
  const parameter = parameterByKey("section-track", key);
  return vocabularies.some((vocabulary) => vocabulary !== null && parameter?.[vocabulary] !== undefined);
}

function subjectOf(track: Values, key: ParameterKey): string {
  const name = parameterByKey("section-track", key)?.name ?? key;
  const reference = key === "localRules" ? remark(track, "localRulesDocument") : linkOf(track, key);
  return reference ? `${name} (${reference})` : name;
}

const readFirst = (subjects: string): Judgement => ({
  ...unknown("document", "national-rules"),
  registerValue: subjects,
});

export const nationalRules = rule({
  id: "national-rules",
  fields: [],
  parameters: [...READINGS.map(([key]) => key), "localRulesDocument", "etcsLevel", "maxSpeed", "networkType"],
  scope: "train",
  secondary: true,
  train: wholeTrain,
  track: (track) => {
    const vocabularies = [...new Set(track.all().map(({ vocabulary }) => vocabulary))];
    const found = READINGS.filter(([key]) => isAsked(vocabularies, key)).map(([key, read]) => ({
      key,
      toRead: read(track, key),
    }));
    return {
      subjects: found.flatMap(({ key, toRead }) => (toRead ? [subjectOf(track, key)] : [])).join("; "),
      complete: found.length > 0 && found.every(({ toRead }) => toRead !== undefined),
    };
  },
  judge(_train, { subjects, complete }) {
    if (subjects) return readFirst(subjects);
    return complete ? notApplicable : registerMissing;
  },
});

const bySubject = byKey<Question>();

/** Null where the point is not said to have rules of its own. */
export function localRulesAt({ descriptions }: PointInForce): Question | null {
  const statements = descriptions
    .flatMap(({ stated }) => stated.statements)
    .filter(({ id }) => identify("point", id)?.parameter.heading === "localRules");
  if (statements.length === 0) return null;
  const values = Values.of("point", statements);
  if (!exists(values, "localRules")) return null;
  const subject = subjectOf(values, "localRules");
  return bySubject(subject, () => () => readFirst(subject));
}
