import { useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import type { Strip } from "@/lib/retrieval/routes/strip";
import { UNKNOWN } from "./looks";
import { Mark } from "./places";
import { LINE_SPEED, PERMITTED, SLOPE, STEEPNESS } from "./plots";

/** Only what this diagram shows. */
export function StripKey({ strip }: { readonly strip: Strip }): ReactNode {
  const t = useTranslations("strip");
  const boxes: readonly (readonly [label: string, look: CSSProperties, shown: boolean])[] = [
    [t("key.unknown"), UNKNOWN, true],
    [t("key.lineSpeed"), { background: LINE_SPEED }, true],
    [t("key.permitted"), { background: PERMITTED, height: 2 }, strip.permittedSpeed.some(({ value }) => value)],
    [t("key.slope"), { background: SLOPE }, strip.gradient.some(({ value }) => value?.signed)],
    [t("key.steepness"), { background: STEEPNESS }, strip.gradient.some(({ value }) => value?.signed === false)],
    [
      t("key.unplaced"),
      { background: "var(--color-edge)", height: 8 },
      strip.tunnels.some(({ value }) => !value.placed),
    ],
  ];
  return (
    <ul aria-label={t("key.name")} className="flex flex-wrap gap-x-3 text-muted *:flex *:items-center *:gap-1">
      {boxes.map(
        ([label, look, shown]) =>
          shown && (
            <li key={label}>
              <span className="h-3 w-4" style={look} />
              {label}
            </li>
          ),
      )}
      {Array.from(new Set(strip.points.flatMap(({ marks }) => marks)), (mark) => (
        <li key={mark}>
          <span aria-hidden>
            <Mark mark={mark} />
          </span>
          <span className="first-letter:uppercase">{t(`marks.${mark}`)}</span>
        </li>
      ))}
    </ul>
  );
}
