import type { Span } from "../../retrieval/open-questions/extent";
import type { RouteReport } from "./route-report";

export interface SpeedStretch {
  readonly span: Span;
  /** In km/h. Where the train may not run, it has no speed. */
  readonly speed: number | "unknown" | "fail";
}

export const speedOn = ({ outcome, permittedSpeed }: RouteReport["sections"][number]): SpeedStretch["speed"] =>
  outcome === "fail" ? "fail" : (permittedSpeed ?? "unknown");

export function speedStretches({ sections }: RouteReport): SpeedStretch[] {
  const stretches: SpeedStretch[] = [];
  for (const [index, section] of sections.entries()) {
    const speed = speedOn(section);
    const before = stretches.at(-1)?.speed === speed ? stretches.pop() : undefined;
    stretches.push({ span: [before?.span[0] ?? index, index + 1], speed });
  }
  return stretches;
}
