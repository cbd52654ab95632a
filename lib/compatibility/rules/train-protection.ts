import { allOf, bestOf, condition, fail } from "../outcome";
import { rule, wholeTrain } from "../rule";
import { inWords } from "../wording";
import { classBOf, judgeClassB } from "./class-b";
import { etcsOf, judgeEtcs, levelNames } from "./etcs";

/** The better of ETCS and class B. A side that is not installed is no alternative. */
export const trainProtection = rule({
  id: "train-protection",
  fields: ["classB", "etcsLevels", "etcsBaseline", "escTypes", "trainIntegrity", "etcsInfill"],
  parameters: [
    "etcsLevel",
    "etcsBaseline",
    "etcsVersion",
    "etcsSystemCompatibility",
    "trainIntegrityRequired",
    "etcsInfillNeeded",
    "etcsInfillInstalled",
    "classBProtection",
    "classBInstalled",
    "classBSeveralRequired",
    "classBRequiredTogether",
  ],
  scope: "leading",
  train: wholeTrain,
  track: (track) => ({ etcs: etcsOf(track), classB: classBOf(track) }),
  judge(train, { etcs, classB }) {
    const sides = [judgeClassB(train, classB, etcs), judgeEtcs(train, etcs)].filter((side) => side !== null);
    // Of two open sides, name the one that says more than "a value is missing".
    const [first, ...others] = sides.sort((a, b) => Number(a.cause === "register") - Number(b.cause === "register"));
    if (!first) return condition("no-protection");
    const best = bestOf(first, ...others);
    if (best.cause === "train") return allOf(sides.filter(({ cause }) => cause === "train"));
    if (best.outcome !== "fail" || !sides.every((side) => side.reason === "class-b" || side.reason === "etcs-level"))
      return best;
    return {
      ...fail("protection"),
      trainValue: inWords([...levelNames(train.etcsLevels ?? []), ...(train.classB ?? [])]),
      registerValue: inWords([
        ...levelNames(etcs.installations.map(({ level }) => level)),
        ...(classB.systems?.labels ?? []),
      ]),
    };
  },
});
