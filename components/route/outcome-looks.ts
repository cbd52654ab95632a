/** How outcomes are drawn: on the map, in its key and on the page. */
import type { Look } from "@/components/map/looks";
import { TONES, type Tone } from "@/lib/formats/report/tones";

interface OutcomeLook {
  readonly line: Look;
  /** The classes of a box about this outcome. */
  readonly box: string;
}

export const OUTCOME_LOOKS: Readonly<Record<Tone, OutcomeLook>> = {
  fail: {
    line: { colour: TONES.fail.colour, weight: 8, casing: "#4a0b06" },
    box: "border-fail bg-fail-wash",
  },
  unknown: {
    line: { colour: TONES.unknown.colour, weight: 5, dash: [0.8, 0.6], casing: "#e4d9f5" },
    box: "border-unknown bg-unknown-wash",
  },
  condition: {
    line: { colour: TONES.condition.colour, weight: 5, dash: [2.8, 0.9], casing: "#fbe3ae" },
    box: "border-condition bg-condition-wash",
  },
  pass: {
    line: { colour: TONES.pass.colour, weight: 4, casing: "#fff" },
    box: "border-pass bg-pass-wash",
  },
  unchecked: {
    line: { colour: TONES.unchecked.colour, weight: 4, casing: "#fff" },
    box: "border-accent bg-accent-wash",
  },
};

/** The way that a detour avoids. */
export const SHORTEST_WAY: Look = { colour: "#3c4854", weight: 2, dash: [2.5, 2] };

export const ALTERNATIVE: Look = { colour: "#2b7a8c", weight: 2.5, casing: "#fff" };

export const REVERSAL_COLOUR = "#8a5300";

export const WORST_FIRST: readonly Tone[] = ["fail", "unknown", "condition", "pass", "unchecked"];
