/** Colour and dash say the outcome; weight and strength say how the depot reaches it. */
import type { Look } from "@/components/map/looks";
import { OUTCOME_LOOKS } from "@/components/route/outcome-looks";
import type { Tone } from "@/lib/formats/report/tones";
import type { Grade, Reach, SectionClass } from "@/lib/retrieval/reach/classes";

const CLASS_LOOKS: Readonly<Record<SectionClass, Omit<Look, "weight"> & { readonly pale: string }>> = {
  pass: { colour: OUTCOME_LOOKS.pass.line.colour, pale: "#9cc7ac" },
  condition: { colour: OUTCOME_LOOKS.condition.line.colour, pale: "#dfc08f", dash: [5, 1] },
  minor: { colour: "#0072b2", pale: "#9cc6de", dash: [3, 0.7] },
  differs: { colour: "#17212b", pale: "#9aa2ab", dash: [3, 0.8, 0.8, 0.8] },
  unknown: { colour: OUTCOME_LOOKS.unknown.line.colour, pale: "#bfaedb", dash: [1.4, 0.6] },
  fail: { colour: OUTCOME_LOOKS.fail.line.colour, pale: "#eeb0ab" },
};

const WEIGHTS: Readonly<Record<Reach, number>> = { clear: 2.6, minor: 2.1, "no-fail": 1.6, edge: 1.6, beyond: 0.8 };

export function reachLook(outcome: SectionClass, reach: Reach | null): Look {
  const { colour, pale, dash } = CLASS_LOOKS[outcome];
  const plain = outcome === "fail" ? 0.7 : 1.4;
  return { colour: reach === "beyond" ? pale : colour, dash, weight: reach ? WEIGHTS[reach] : plain };
}

export const markOf = (grade: Grade): Tone => (grade === "minor" ? "unknown" : grade);
