import type { Verdict } from "../../compatibility/outcome";
import { words } from "../../language/words";
import type { SectionCheck } from "./check-section";

/** Worst first. A train is withdrawn when a message has deleted all its sections. */
export const TRAIN_VERDICTS = ["incompatible", "undecided", "conditional", "compatible", "withdrawn"] as const;
export type TrainVerdict = Verdict | "withdrawn";

export type JudgedSection = Pick<SectionCheck, "origin" | "destination" | "verdict" | "summary">;

/** Between two sections that do not meet, the train runs in a composition that nobody has reported. */
function gapIn(sections: readonly JudgedSection[]): { from: string; to: string } | undefined {
  return sections.flatMap(({ origin }, index) => {
    const end = sections[index - 1]?.destination;
    const meets = !end || end.code === origin.code || (end.point !== null && end.point === origin.point);
    return meets ? [] : { from: end.name, to: origin.name };
  })[0];
}

/** The worst section decides. */
export function trainVerdict(sections: readonly JudgedSection[]): { verdict: TrainVerdict; summary: string } {
  const rank = ({ verdict }: JudgedSection): number => TRAIN_VERDICTS.indexOf(verdict);
  const [worst] = sections.toSorted((a, b) => rank(a) - rank(b));
  if (!worst) return { verdict: "withdrawn", summary: words("board.summary.withdrawn") };
  const { verdict } = worst;
  if (sections.length === 1) return { verdict, summary: worst.summary };

  const gap = gapIn(sections);
  if (gap && verdict !== "incompatible") return { verdict: "undecided", summary: words("board.summary.gap", gap) };
  const alike = sections.filter((section) => section.verdict === verdict);
  const last = verdict === "compatible" ? (sections.at(-1) ?? worst) : worst;
  const facts = { count: alike.length, total: sections.length, from: worst.origin.name, to: last.destination.name };
  return { verdict, summary: words(`board.summary.${verdict}`, facts) };
}
