/** Chapter 7. It holds on every line with GSM-R, whatever protects the trains there (section 3.2). */
import {
  driver,
  driverAndSignaller,
  EVERY_LEVEL,
  preparerOrDriver,
  preparerOrDriverAndSignaller,
  vacant,
  type RuleDeclaration,
} from "../declaration";

export const GSM_R: readonly RuleDeclaration[] = [
  { number: "7.1", situations: ["radio", "shunting"], levels: EVERY_LEVEL, steps: [driver("selectRadioMode")] },
  {
    number: "7.2",
    situations: ["radio", "preparation"],
    levels: EVERY_LEVEL,
    steps: [preparerOrDriver("enterFunctionalNumber")],
  },
  { number: "7.3", situations: ["radio", "alongTheLine"], levels: EVERY_LEVEL, steps: [driver("selectNetwork")] },
  { number: "7.4", situations: ["radio"], levels: EVERY_LEVEL, steps: [driver("deregister")] },
  vacant("7.5"),
  {
    number: "7.6",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller", { on: ["self-test-failed"] }), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "7.7",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller", { on: ["no-network"] }), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "7.8",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller"), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "7.9",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [driver("tellSignaller"), driverAndSignaller("nonHarmonised")],
  },
  {
    number: "7.10",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [
      preparerOrDriver("registerAgain", { on: ["number-not-available"] }),
      preparerOrDriverAndSignaller("nonHarmonised"),
    ],
  },
  {
    number: "7.11",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [
      preparerOrDriver("reportNumberInUse", { on: ["number-already-used"] }),
      preparerOrDriverAndSignaller("nonHarmonised"),
    ],
  },
  {
    number: "7.12",
    situations: ["radio", "failure"],
    levels: EVERY_LEVEL,
    steps: [preparerOrDriver("tellSignaller"), preparerOrDriverAndSignaller("nonHarmonised")],
  },
];
