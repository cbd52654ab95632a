/** Rules 6.7 to 6.11. An announcement has the levels that a train comes from, and its rule the new level too. */
import { driver, EVERY_LEVEL, LEVELS_1_TO_3, type RuleDeclaration } from "../declaration";

export const TRANSITIONS: readonly RuleDeclaration[] = [
  {
    number: "6.7",
    situations: ["transition"],
    levels: EVERY_LEVEL,
    parts: [
      { number: "6.7.1", levels: ["1", "2", "3", "NTC"], steps: [driver("announcedNonHarmonised")] },
      { number: "6.7.2", steps: [driver("acknowledgeLevel")] },
      { number: "6.7.3", levels: ["0"], steps: [driver("levelShownNonHarmonised")] },
    ],
  },
  {
    number: "6.8",
    situations: ["transition"],
    levels: ["1", "2", "3", "NTC"],
    parts: [
      { number: "6.8.1", levels: ["2", "3", "NTC"], steps: [driver("prepareForLevel1")] },
      { number: "6.8.2", steps: [driver("acknowledgeLevel")] },
      { number: "6.8.3", levels: ["1"], steps: [driver("runInLevel1")] },
    ],
  },
  {
    number: "6.9",
    situations: ["transition"],
    levels: ["1", "2", "3", "NTC"],
    parts: [
      { number: "6.9.1", levels: ["1", "3", "NTC"], steps: [driver("prepareForLevel2")] },
      { number: "6.9.2", steps: [driver("acknowledgeLevel")] },
      { number: "6.9.3", levels: ["2"], steps: [driver("runInLevel2")] },
    ],
  },
  {
    number: "6.10",
    situations: ["transition"],
    levels: ["1", "2", "3", "NTC"],
    parts: [
      { number: "6.10.1", levels: ["1", "2", "NTC"], steps: [driver("prepareForLevel3")] },
      { number: "6.10.2", steps: [driver("acknowledgeLevel")] },
      { number: "6.10.3", levels: ["3"], steps: [driver("runInLevel3")] },
    ],
  },
  {
    number: "6.11",
    situations: ["transition"],
    levels: ["1", "2", "3", "NTC"],
    parts: [
      { number: "6.11.1", levels: LEVELS_1_TO_3, steps: [driver("announcedNonHarmonised")] },
      { number: "6.11.2", steps: [driver("acknowledgeLevel")] },
      { number: "6.11.3", levels: ["NTC"], steps: [driver("levelShownNonHarmonised")] },
    ],
  },
];
