import type { Verdict } from "../../compatibility/outcome";
import { words } from "../../language/words";
import { metresAlong, type Span } from "../../retrieval/open-questions/extent";
import type { RouteReport } from "./route-report";

export const verdictWords = (verdict: Verdict | null): string =>
  words(verdict ? `check.verdict.${verdict}` : "reports.document.unchecked");

export const endsOf = ({ points }: RouteReport): { from: string; to: string } => ({
  from: points[0]?.name ?? "",
  to: points.at(-1)?.name ?? "",
});

/** A report's places by name and by distance from the start. */
export class Places {
  readonly along: readonly number[];

  constructor(private readonly report: RouteReport) {
    this.along = metresAlong(report.sections);
  }

  name(index: number): string {
    return this.report.points[index]?.name ?? "";
  }

  kilometre(index: number): number {
    return (this.along[index] ?? 0) / 1000;
  }

  list(spans: readonly Span[]): string {
    return spans.map((span) => this.inWords(span)).join("; ");
  }

  private inWords([from, to]: Span): string {
    const start = { from: this.name(from), start: this.kilometre(from) };
    if (from === to) return words("reports.document.atPoint", start);
    if (from === 0 && to === this.report.sections.length) return words("reports.document.wholeRoute");
    return words("reports.document.stretch", { ...start, to: this.name(to), end: this.kilometre(to) });
  }
}

export const releaseWords = ({ edition, effectiveFrom, hash, lapsedAfter }: RouteReport["releases"][number]): string =>
  words(`reports.document.${lapsedAfter ? "lapsedRelease" : "release"}`, {
    edition,
    effectiveFrom,
    hash,
    lapsedAfter: lapsedAfter ?? "",
  });

export const madeWords = ({ madeAt }: RouteReport): string =>
  words("reports.document.madeAt", { date: madeAt.slice(0, 10), time: madeAt.slice(11, 16) });
