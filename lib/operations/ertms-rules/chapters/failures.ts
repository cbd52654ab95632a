/** Rules 6.42 to 6.54: failures on the line and on board. */
import {
  bothDrivers,
  driver,
  driverAndSignaller,
  EVERY_LEVEL,
  LEVELS_1_TO_3,
  LEVELS_2_AND_3,
  nonLeadingDriver,
  signaller,
  type RuleDeclaration,
} from "../declaration";

export const FAILURES: readonly RuleDeclaration[] = [
  {
    number: "6.42",
    situations: ["failure"],
    levels: LEVELS_1_TO_3,
    steps: [driver("tellSignaller", { on: ["trackside-malfunction"] })],
  },
  {
    number: "6.43",
    situations: ["failure"],
    levels: LEVELS_1_TO_3,
    steps: [driver("tellSignaller", { on: ["trackside-not-compatible"] }), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "6.44",
    situations: ["failure", "alongTheLine"],
    levels: LEVELS_1_TO_3,
    parts: [
      { number: "6.44.1", modes: ["FS", "OS", "LS"], steps: [driver("symbolNonHarmonised")] },
      {
        number: "6.44.2",
        modes: ["SR"],
        steps: [driverAndSignaller("nonHarmonised", { on: ["crossing-not-protected"] })],
      },
    ],
  },
  {
    number: "6.45",
    situations: ["failure"],
    levels: LEVELS_1_TO_3,
    steps: [
      driver("tellSignallerIfNoTrip", { on: ["balise-read-error"] }),
      signaller("eoaIfNoNewMa", { orders: ["01"], see: ["6.39"] }),
      driverAndSignaller("ifAgainNonHarmonised"),
    ],
  },
  {
    number: "6.46",
    situations: ["failure", "transition"],
    levels: LEVELS_1_TO_3,
    parts: [
      {
        number: "6.46.1",
        modes: ["TR", "PT"],
        steps: [
          driverAndSignaller("treatAsTrip", { see: ["6.41"] }),
          driver("changeLevelAfterStart", { see: ["6.4.2"] }),
          driverAndSignaller("ifLevelMissing"),
        ],
      },
      { number: "6.46.2", modes: ["SR"], steps: [driver("stopThenChangeLevel", { see: ["6.46.3"] })] },
      {
        number: "6.46.3",
        steps: [
          driver("tellSignaller"),
          driver("changeLevelAtStandstill", { see: ["6.4.2"] }),
          driverAndSignaller("ifLevelMissing"),
        ],
      },
    ],
  },
  {
    number: "6.47",
    situations: ["failure", "radio"],
    levels: LEVELS_2_AND_3,
    steps: [
      driver("tellSignallerAtStandstill", { on: ["communication-error"] }),
      signaller("eoaIfNoNewMa", { orders: ["01"], see: ["6.39"] }),
    ],
  },
  {
    number: "6.48",
    situations: ["failure", "radio"],
    levels: EVERY_LEVEL,
    steps: [driver("checkRadioData", { see: ["6.4.2"] }), driver("reportNoRbc")],
    parts: [
      { number: "6.48a", levels: ["2"], modes: ["SH"], steps: [driverAndSignaller("nonHarmonised")] },
      {
        number: "6.48b",
        levels: ["2"],
        modes: ["NL"],
        steps: [nonLeadingDriver("tellLeadingDriver"), bothDrivers("nonHarmonised")],
      },
      { number: "6.48c", steps: [signaller("eoaByRule", { orders: ["01"], see: ["6.39"] })] },
    ],
  },
  {
    number: "6.49",
    situations: ["failure", "preparation"],
    levels: EVERY_LEVEL,
    steps: [driver("repeatSelfTest"), driver("askForOtherUnit"), driverAndSignaller("ifUnitMustMove")],
  },
  {
    number: "6.50",
    situations: ["failure", "radio"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller")],
    parts: [
      {
        number: "6.50.1",
        levels: LEVELS_2_AND_3,
        steps: [driver("askForOtherUnit"), driverAndSignaller("ifUnitMustMove"), driver("switchOffIfStaying")],
      },
      { number: "6.50.2", levels: LEVELS_1_TO_3, steps: [driverAndSignaller("nonHarmonised")] },
    ],
  },
  {
    number: "6.51",
    situations: ["failure"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller"), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "6.52",
    situations: ["failure"],
    levels: EVERY_LEVEL,
    modes: ["SF"],
    steps: [driver("tellSignaller"), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "6.53",
    situations: ["failure"],
    levels: EVERY_LEVEL,
    steps: [driver("nonHarmonised", { on: ["ntc-failed"] })],
  },
  { number: "6.54", situations: ["alongTheLine"], levels: EVERY_LEVEL, steps: [driverAndSignaller("nonHarmonised")] },
];
