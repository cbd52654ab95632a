/** Chapter 5. It states no levels, so its rules have those of the whole text (section 3.2). */
import { driver, LEVELS_1_TO_3, signaller, vacant, type RuleDeclaration } from "../declaration";

export const PRINCIPLES: readonly RuleDeclaration[] = [
  {
    number: "5.1.1",
    situations: ["principles"],
    levels: LEVELS_1_TO_3,
    steps: [driver("watchDmi"), driver("lookOutside")],
  },
  { number: "5.1.2", situations: ["principles"], levels: LEVELS_1_TO_3, steps: [signaller("knowLevel")] },
  { number: "5.1.3", situations: ["principles"], levels: LEVELS_1_TO_3, steps: [driver("obeyDmi")] },
  vacant("5.1.4"),
  vacant("5.1.5"),
  {
    number: "5.1.6",
    situations: ["principles", "authority"],
    levels: LEVELS_1_TO_3,
    modes: ["SR"],
    steps: [signaller("startInSrByOrder", { orders: ["07"], see: ["6.2.4"] })],
  },
  {
    number: "5.1.7",
    situations: ["principles"],
    levels: LEVELS_1_TO_3,
    modes: ["SR"],
    steps: [signaller("lowSpeedsByOrder")],
  },
  {
    number: "5.1.8",
    situations: ["principles", "authority"],
    levels: LEVELS_1_TO_3,
    steps: [signaller("eoaOnlyByOrder", { orders: ["01", "07"], see: ["6.39"] })],
  },
  {
    number: "5.1.9",
    situations: ["principles", "emergency"],
    levels: LEVELS_1_TO_3,
    modes: ["TR", "PT"],
    steps: [driver("waitAfterTrip", { orders: ["02"], see: ["6.41.2"] })],
  },
  vacant("5.2"),
];
