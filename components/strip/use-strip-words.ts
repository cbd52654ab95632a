import { useFormatter, useMessages, useTranslations } from "next-intl";
import { useReportWords } from "@/components/route/use-report-words";
import { toneOf } from "@/lib/formats/report/tones";
import { spansWithin, type Span } from "@/lib/retrieval/routes/spans";
import type { Classed, Strip, StripFinding, StripPoint, StripTheme } from "@/lib/retrieval/routes/strip";
import type { Slope } from "@/lib/retrieval/routes/strip-gradients";
import type { Extent } from "./scale";

const RULES_NAMED = 3;
export const THEMES: readonly StripTheme[] = ["energy", "protection", "load"];

interface StripWords {
  readonly className: (theme: StripTheme, value: Classed) => string;
  readonly finding: (finding: StripFinding) => string;
  /** What happens at a point, if anything. */
  readonly atPoint: (point: StripPoint) => string[];
  /** All that the rows show over a part of one section, but for the findings. */
  readonly facts: (extent: Extent) => string[];
}

export function useStripWords(strip: Strip): StripWords {
  const t = useTranslations();
  const format = useFormatter();
  const { ruleName } = useReportWords();
  const { map } = useMessages();

  function className(theme: StripTheme, { class: id }: Classed): string {
    const names: Readonly<Record<string, string>> = { ...map.sharedClasses, ...map.themes[theme].classes };
    return names[id] ?? id;
  }

  function finding({ outcome, rules }: StripFinding): string {
    const [name, named] = [t(`route.key.${toneOf(outcome)}`), rules.slice(0, RULES_NAMED).map(ruleName)];
    const more = rules.length - named.length;
    return named.length > 0
      ? t("strip.finding", { outcome: name, rules: format.list(named, { type: "unit" }), more })
      : name;
  }

  function atPoint({ name, marks, finding: found }: StripPoint): string[] {
    const worthSaying = found && (found.outcome !== "unknown" || marks.length > 0);
    const notes = [...marks.map((mark) => t(`strip.marks.${mark}`)), ...(worthSaying ? [finding(found)] : [])];
    return notes.length > 0 ? [t("strip.atPoint", { name, notes: format.list(notes, { type: "unit" }) })] : [];
  }

  function steepest(slopes: readonly (Slope | null)[]): string[] {
    const [slope] = slopes
      .filter((known) => known !== null)
      .sort((a, b) => Math.abs(b.millimetresPerMetre) - Math.abs(a.millimetresPerMetre));
    if (!slope) return [t("strip.facts.noGradient")];
    const { millimetresPerMetre: figure, signed } = slope;
    const way = !signed ? "open" : figure > 0 ? "up" : figure < 0 ? "down" : "level";
    const gaps = slopes.includes(null) ? [t("strip.facts.gradientGap")] : [];
    return [t("strip.facts.gradient", { way, figure: Math.abs(figure) }), ...gaps];
  }

  function classed(theme: StripTheme, value: Classed): string {
    // Only the class says which half of the train protection is not stated.
    const isHalfKnown = ["etcs", "class-b", "disputed"].includes(value.class);
    const text =
      value.text && isHalfKnown
        ? t("strip.facts.qualified", { text: value.text, note: className(theme, value) })
        : value.text;
    return t(`strip.facts.${theme}`, { value: text || className(theme, value) });
  }

  function facts({ from, to }: Extent): string[] {
    const values = <Value>(spans: readonly Span<Value>[]): Value[] =>
      spansWithin(spans, from, to).map(({ value }) => value);
    const fails = values(strip.findings).some(({ outcome }) => outcome === "fail");
    return [
      ...values(strip.lineSpeed).map((speed) =>
        speed ? t("strip.facts.lineSpeed", { speed }) : t("strip.facts.noLineSpeed"),
      ),
      ...values(fails ? [] : strip.permittedSpeed).map((speed) =>
        speed ? t("strip.facts.permitted", { speed }) : t("strip.facts.noPermitted"),
      ),
      ...steepest(values(strip.gradient)),
      ...THEMES.flatMap((theme) => values(strip[theme]).map((value) => classed(theme, value))),
      ...strip.tunnels
        .filter((tunnel) => (tunnel.from < to && tunnel.to > from) || (tunnel.from === to && tunnel.to === to))
        .map(({ value: { name, lengthMetres, placed } }) =>
          t("strip.facts.tunnel", { name: name ?? "", metres: lengthMetres ?? 0, placed: String(placed) }),
        ),
    ];
  }

  return { className, finding, atPoint, facts };
}
