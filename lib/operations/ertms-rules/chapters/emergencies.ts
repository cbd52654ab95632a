/** Rules 6.33 to 6.41: authorisations taken back or given by order, emergencies and trips. */
import {
  anyone,
  driver,
  driverAndSignaller,
  LEVELS_1_TO_3,
  LEVELS_2_AND_3,
  signaller,
  type RuleDeclaration,
} from "../declaration";

export const EMERGENCIES: readonly RuleDeclaration[] = [
  {
    number: "6.33",
    situations: ["authority"],
    levels: LEVELS_1_TO_3,
    steps: [
      signaller("shortenMa"),
      signaller("orderToStand", { orders: ["03"] }),
      signaller("revokeOrderToStand", { orders: ["04"] }),
    ],
  },
  {
    number: "6.34",
    situations: ["emergency"],
    levels: LEVELS_1_TO_3,
    parts: [
      {
        number: "6.34.1",
        steps: [
          anyone("raiseAlarm"),
          signaller("protectTrains"),
          signaller("emergencyStopOrder"),
          signaller("stopOtherTrains"),
          driver("treatAsTrip", { on: ["emergency-stop"], see: ["6.41"] }),
        ],
      },
      {
        number: "6.34.2",
        steps: [
          signaller("decideRestart"),
          signaller("restrictUntripped", { orders: ["05"] }),
          driver("onSightToSignal"),
          driverAndSignaller("restartTripped", { orders: ["02"], see: ["6.41"] }),
        ],
      },
      { number: "6.34.3", steps: [driverAndSignaller("nonHarmonised")] },
    ],
  },
  {
    number: "6.35",
    situations: ["emergency"],
    levels: LEVELS_1_TO_3,
    steps: [driver("showSafeAreas"), driver("heedDistanceToSafeArea"), driver("stopInSafeArea")],
  },
  {
    number: "6.36",
    situations: ["emergency", "running"],
    levels: LEVELS_1_TO_3,
    modes: ["RV"],
    parts: [
      { number: "6.36.1", steps: [driver("triggerRv")] },
      { number: "6.36.2", steps: [driver("acknowledgeRv"), driver("reverseInRv")] },
      { number: "6.36.3", steps: [driver("rvDistanceExceeded", { on: ["rv-distance-exceeded"] })] },
      { number: "6.36.4", steps: [driver("leaveRv")] },
    ],
  },
  {
    number: "6.37",
    situations: ["emergency"],
    levels: LEVELS_1_TO_3,
    steps: [driver("secureVehicles", { on: ["runaway-movement"] })],
  },
  {
    number: "6.38",
    situations: ["failure", "alongTheLine"],
    levels: LEVELS_1_TO_3,
    steps: [driverAndSignaller("nonHarmonised")],
  },
  {
    number: "6.39",
    situations: ["authority"],
    levels: LEVELS_1_TO_3,
    modes: ["SR"],
    steps: [
      signaller("checkBeforeOrder"),
      signaller("authoriseEoa", { orders: ["01"] }),
      signaller("exemptFromOnSight"),
      signaller("severalMarkersWithoutSignals"),
      driver("receiveOrder01"),
      driver("checkSrSpeed"),
      driver("override"),
      driver("startUnderOverride"),
    ],
  },
  {
    number: "6.40",
    situations: ["preparation", "failure"],
    levels: LEVELS_2_AND_3,
    parts: [
      { number: "6.40.1", modes: ["SH"], steps: [driver("reportShOffer"), driverAndSignaller("nonHarmonised")] },
      {
        number: "6.40.2",
        steps: [driver("tellSignaller", { on: ["train-rejected"] }), driverAndSignaller("nonHarmonised")],
      },
    ],
  },
  {
    number: "6.41",
    situations: ["emergency", "authority", "shunting"],
    levels: LEVELS_1_TO_3,
    modes: ["TR", "PT"],
    parts: [
      {
        number: "6.41.1",
        steps: [driver("assumeDanger")],
        parts: [
          {
            number: "6.41.1a",
            steps: [driver("acknowledgeTrip"), driver("moveBackwards"), driver("reportAfterBackwards")],
          },
          { number: "6.41.1b", steps: [driver("acknowledgeTrip"), driver("reportAfterTrip")] },
        ],
      },
      {
        number: "6.41.2",
        modes: ["PT", "SR", "SH"],
        steps: [
          signaller("checkBeforeOrder"),
          signaller("authoriseAfterTrip", { orders: ["02"] }),
          signaller("exemptFromOnSight"),
          driver("receiveOrder02"),
          driver("restartAfterTrip"),
          driver("reportErrorAfterTrip", { on: ["communication-error"] }),
          driverAndSignaller("order01InsteadOf02", { orders: ["01"], see: ["6.39"] }),
        ],
      },
      { number: "6.41.3", modes: ["PT", "SH"], steps: [signaller("orderToCloseDesk", { orders: ["02"] })] },
      { number: "6.41.4", modes: ["TR", "SH"], steps: [driverAndSignaller("nonHarmonised")] },
    ],
  },
];
