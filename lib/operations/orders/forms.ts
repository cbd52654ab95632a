/**
 * The written ETCS orders: Annex A of Appendix A to the operation TSI, Regulation (EU) 2015/995.
 * The request's schema, the form, the line in the log and the printout all follow from this file. Browsers load it too.
 */
import type { RuleNumber } from "../ertms-rules/numbers";

/** 06 is reserved. */
export const ORDER_TYPES = ["01", "02", "03", "04", "05", "07"] as const;

export type OrderType = (typeof ORDER_TYPES)[number];

/** What a signaller can order, and what has to be filled in once its box is ticked. */
export const INSTRUCTIONS = {
  passEoa: "place",
  startInSr: "tick",
  startInSrWithoutMa: "tick",
  selectSh: "tick",
  remainAtStandstill: "tick",
  revoke: "orderNumber",
  runOnSight: "stretch",
  maximumSpeed: "speedLimits",
  exemptFromOnSight: "tick",
  examineLine: "phrase",
  reportTo: "phrase",
  srSpeed: "speed",
  srDistance: "distance",
  additional: "text",
} as const;

export type InstructionName = keyof typeof INSTRUCTIONS;

export const FASTEST_KMH = 600;
export const LONGEST_SR_METRES = 100_000;
/** With every field at its longest, an order still fits on one A4 page. */
export const MOST_CHARACTERS = { signalBox: 60, track: 20, kilometre: 12, signal: 20, phrase: 150, text: 500 } as const;

export interface Box {
  readonly instruction: InstructionName;
  /** It is what the order's title says, so there is no such order without it. */
  readonly always?: true;
  /** How many speed limits the form has lines for. */
  readonly lines?: number;
  readonly onlyWith?: InstructionName;
  readonly neverWith?: InstructionName;
}

export interface OrderForm {
  /** The rules that call for it. */
  readonly rules: readonly RuleNumber[];
  /** It can be given to a shunting movement too. */
  readonly shunting?: true;
  /** The form itself was not at hand. docs/dispatchers-and-drivers.md says what each box rests on. */
  readonly reconstructed?: true;
  /** Numbered from 1. */
  readonly boxes: readonly Box[];
}

export const ORDER_FORMS: Readonly<Record<OrderType, OrderForm>> = {
  "01": {
    rules: ["6.39"],
    boxes: [
      { instruction: "passEoa", always: true },
      { instruction: "maximumSpeed", lines: 3 },
      { instruction: "exemptFromOnSight" },
      { instruction: "srSpeed" },
      { instruction: "srDistance" },
      { instruction: "additional" },
    ],
  },
  // No box is always ticked: a train that is not to move gets additional instructions alone (6.41.3).
  "02": {
    rules: ["6.41.2", "6.41.3", "6.34.2"],
    shunting: true,
    boxes: [
      { instruction: "startInSrWithoutMa" },
      // The driver selects either "Start" or SH (6.41.2).
      { instruction: "selectSh", neverWith: "startInSrWithoutMa" },
      { instruction: "maximumSpeed", lines: 2 },
      { instruction: "exemptFromOnSight" },
      { instruction: "examineLine" },
      { instruction: "reportTo", onlyWith: "examineLine" },
      { instruction: "srSpeed" },
      { instruction: "srDistance" },
      { instruction: "additional" },
    ],
  },
  "03": {
    rules: ["6.33"],
    boxes: [{ instruction: "remainAtStandstill", always: true }, { instruction: "additional" }],
  },
  "04": {
    rules: ["6.33"],
    boxes: [{ instruction: "revoke", always: true }, { instruction: "additional" }],
  },
  "05": {
    rules: ["6.34.2"],
    reconstructed: true,
    boxes: [
      { instruction: "runOnSight" },
      { instruction: "maximumSpeed", lines: 3 },
      { instruction: "examineLine" },
      { instruction: "reportTo", onlyWith: "examineLine" },
      { instruction: "additional" },
    ],
  },
  "07": {
    rules: ["6.2.4"],
    boxes: [
      { instruction: "startInSr", always: true },
      { instruction: "passEoa" },
      { instruction: "maximumSpeed", lines: 3 },
      { instruction: "exemptFromOnSight" },
      { instruction: "srSpeed" },
      { instruction: "srDistance" },
      { instruction: "additional" },
    ],
  },
};

export const boxNumberOf = (type: OrderType, name: InstructionName): number =>
  ORDER_FORMS[type].boxes.findIndex(({ instruction }) => instruction === name) + 1;
