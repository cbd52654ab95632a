/** The one source for the colour and sign of each outcome: on the page, on the map and in the report. */
import type { Outcome, Verdict } from "../../compatibility/outcome";

/** A route that no train was checked on is "unchecked". */
export type Tone = Exclude<Outcome, "not-applicable"> | "unchecked";

export const toneOf = (outcome: Outcome | null): Tone =>
  outcome === "not-applicable" ? "pass" : (outcome ?? "unchecked");

export const VERDICT_TONES: Readonly<Record<Verdict, Tone>> = {
  incompatible: "fail",
  undecided: "unknown",
  conditional: "condition",
  compatible: "pass",
};

export const toneOfVerdict = (verdict: Verdict | null): Tone => (verdict ? VERDICT_TONES[verdict] : "unchecked");

interface ToneLook {
  readonly colour: string;
  readonly wash: string;
  /** An SVG path in a square of 20. It tells the outcome in grey too. */
  readonly sign: string;
}

export const TONES: Readonly<Record<Tone, ToneLook>> = {
  fail: { colour: "#d3281c", wash: "#fcebea", sign: "M6.5 6.5l7 7m0-7l-7 7" },
  unknown: {
    colour: "#6941a5",
    wash: "#f1ecf9",
    sign: "M7.4 7.6a2.7 2.7 0 1 1 3.9 2.4c-.9 .5-1.3 .9-1.3 1.6m0 3.2v.1",
  },
  condition: { colour: "#a86400", wash: "#fdf3df", sign: "M10 5v6m0 3.5v.1" },
  pass: { colour: "#176b3a", wash: "#e7f4ec", sign: "M5.5 10.5l3 3 6-6.5" },
  unchecked: { colour: "#14509c", wash: "#e8f0fa", sign: "M10 9v6m0-9.5v.1" },
};
