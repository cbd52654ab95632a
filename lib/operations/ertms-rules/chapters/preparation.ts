/** Rules 6.1 to 6.6: starting up, shunting and data entry. */
import {
  driver,
  driverAndSignaller,
  EVERY_LEVEL,
  LEVELS_1_TO_3,
  LEVELS_2_AND_3,
  nonLeadingDriver,
  preparer,
  preparerOrDriver,
  signaller,
  vacant,
  type RuleDeclaration,
} from "../declaration";

export const PREPARATION: readonly RuleDeclaration[] = [
  {
    number: "6.1",
    situations: ["preparation"],
    levels: EVERY_LEVEL,
    steps: [driver("enterStartData"), driver("enterNetworkId", { on: ["radio-registration-failed"] })],
  },
  {
    number: "6.2",
    situations: ["preparation", "authority"],
    levels: EVERY_LEVEL,
    steps: [driver("ifRejected", { see: ["6.40.2"] })],
    parts: [
      {
        number: "6.2.1",
        steps: [
          driver("enterDataAndStart", { see: ["6.4.1"] }),
          driver("ifSrOffered", { see: ["6.2.4"] }),
          driver("ifShOffered", { see: ["6.40.1"] }),
        ],
      },
      { number: "6.2.2", modes: ["SH"], steps: [driver("prepareShunting", { see: ["6.3"] })] },
      { number: "6.2.3", modes: ["NL"], steps: [nonLeadingDriver("prepareTandem", { see: ["6.32"] })] },
      {
        number: "6.2.4",
        levels: LEVELS_1_TO_3,
        modes: ["SR"],
        steps: [
          driver("reportSrOffer"),
          signaller("checkBeforeOrder"),
          signaller("authoriseStartInSr", { orders: ["07"] }),
          signaller("severalMarkers"),
          signaller("exemptFromOnSight"),
          driver("receiveOrder07"),
          driver("checkSrSpeed"),
          driver("overrideIfAsked"),
          driver("startUnderOverride"),
        ],
      },
    ],
  },
  {
    number: "6.3",
    situations: ["shunting"],
    levels: LEVELS_1_TO_3,
    modes: ["SH"],
    parts: [
      { number: "6.3.1", steps: [driver("selectShunting")] },
      { number: "6.3.2", steps: [driver("acknowledgeSh")] },
      { number: "6.3.3", steps: [driver("modeShownNonHarmonised")] },
      { number: "6.3.4", steps: [driver("maintainShunting")] },
      { number: "6.3.5", steps: [driver("exitShunting")] },
      {
        number: "6.3.6",
        levels: LEVELS_2_AND_3,
        steps: [
          driver("tellSignaller", { on: ["sh-refused", "sh-request-failed"] }),
          driverAndSignaller("nonHarmonised"),
        ],
      },
      { number: "6.3.7", steps: [driverAndSignaller("nonHarmonised")] },
    ],
  },
  {
    number: "6.4",
    situations: ["preparation"],
    levels: EVERY_LEVEL,
    parts: [
      { number: "6.4.1", steps: [preparer("enterTrainData"), preparer("compareTrainData")] },
      { number: "6.4.2", steps: [preparerOrDriver("renewTrainData")] },
      {
        number: "6.4.3",
        parts: [
          {
            number: "6.4.3a",
            steps: [
              driver("dataChangedWithBrake", { on: ["train-data-changed"] }),
              signaller("eoaAfterDataChange", { orders: ["01"], see: ["6.39"] }),
            ],
          },
          { number: "6.4.3b", steps: [driver("heedNewData", { on: ["train-data-changed"] })] },
        ],
      },
    ],
  },
  vacant("6.5"),
  vacant("6.6"),
];
