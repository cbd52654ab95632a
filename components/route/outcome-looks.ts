/** The one source for how outcomes look: on the map, in its key and in the report. */
import type { Look } from "@/components/map/looks";
import type { Outcome, Verdict } from "@/lib/compatibility/outcome";

/** A route that no train was checked on is "unchecked". */
export type Shown = Exclude<Outcome, "not-applicable"> | "unchecked";

export const shownAs = (outcome: Outcome | null): Shown =>
  outcome === "not-applicable" ? "pass" : (outcome ?? "unchecked");

interface OutcomeLook {
  /** An SVG path in a square of 20. */
  readonly sign: string;
  readonly line: Look;
  /** The classes of a box about this outcome. */
  readonly box: string;
}

export const OUTCOME_LOOKS: Readonly<Record<Shown, OutcomeLook>> = {
  fail: {
    sign: "M6.5 6.5l7 7m0-7l-7 7",
    line: { colour: "#d3281c", weight: 8, casing: "#4a0b06" },
    box: "border-fail bg-fail-wash",
  },
  unknown: {
    sign: "M7.4 7.6a2.7 2.7 0 1 1 3.9 2.4c-.9.5-1.3.9-1.3 1.6m0 3.2v.1",
    line: { colour: "#6941a5", weight: 5, dash: [0.8, 0.6], casing: "#e4d9f5" },
    box: "border-unknown bg-unknown-wash",
  },
  condition: {
    sign: "M10 5v6m0 3.5v.1",
    line: { colour: "#a86400", weight: 5, dash: [2.8, 0.9], casing: "#fbe3ae" },
    box: "border-condition bg-condition-wash",
  },
  pass: {
    sign: "M5.5 10.5l3 3 6-6.5",
    line: { colour: "#176b3a", weight: 4, casing: "#fff" },
    box: "border-pass bg-pass-wash",
  },
  unchecked: {
    sign: "M10 9v6m0-9.5v.1",
    line: { colour: "#14509c", weight: 4, casing: "#fff" },
    box: "border-accent bg-accent-wash",
  },
};

/** The way that a detour avoids. */
export const SHORTEST_WAY: Look = { colour: "#3c4854", weight: 2, dash: [2.5, 2] };

export const ALTERNATIVE: Look = { colour: "#2b7a8c", weight: 2.5, casing: "#fff" };

export const REVERSAL_COLOUR = "#8a5300";

export const WORST_FIRST: readonly Shown[] = ["fail", "unknown", "condition", "pass", "unchecked"];

export const VERDICT_OUTCOMES: Readonly<Record<Verdict, Shown>> = {
  incompatible: "fail",
  undecided: "unknown",
  conditional: "condition",
  compatible: "pass",
};
