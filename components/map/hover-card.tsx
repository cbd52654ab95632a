import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MARK, WARNING_MARKS, type Names, type WorldPoint } from "@/lib/retrieval/map/payloads";
import type { MapPoint, MapSection } from "./drawn-network";
import { lookOf } from "./looks";
import { classAt, type SectionClasses, type ThemeColouring } from "./scene";
import { Swatch } from "./swatch";
import { useClassNames } from "./use-class-names";

export type Target = MapPoint | MapSection;

function SectionClass({ index, colouring }: { readonly index: number; readonly colouring: ThemeColouring }): ReactNode {
  const [t, nameOf] = [useTranslations("map.hover"), useClassNames()];
  const { theme, legend, readings, sections } = colouring;
  const reading = readings[sections[index] ?? -1];
  const row = legend.find((candidate) => candidate.class === reading?.class);
  if (!reading || !row) return null;
  const name = nameOf(theme, row);
  return (
    <div className="mt-1.5 border-t border-rule pt-1.5">
      <p className="flex items-center gap-2 font-medium">
        <Swatch look={lookOf(theme, row)} />
        {name}
      </p>
      {reading.value && reading.value !== name && <p>{t("stated", { value: reading.value })}</p>}
      {reading.tracksDiffer && <p className="text-muted">{t("tracksDiffer")}</p>}
    </div>
  );
}

interface Props {
  readonly target: Target;
  readonly at: WorldPoint;
  /** The size of the map. The card opens towards its middle. */
  readonly room: WorldPoint;
  readonly names: Names | null;
  readonly colouring: ThemeColouring | null;
  readonly classes: SectionClasses | undefined;
}

export function HoverCard({ target, at, room, names, colouring, classes }: Props): ReactNode {
  const t = useTranslations("map.hover");
  const nameOf = ({ index }: MapPoint): string => names?.points[index] ?? "…";
  const corner = {
    ...(at.x < room.x / 2 ? { left: at.x + 14 } : { right: room.x - at.x + 14 }),
    ...(at.y < room.y / 2 ? { top: at.y + 14 } : { bottom: room.y - at.y + 14 }),
  };

  function describe({ index, from, to, marks }: MapSection): ReactNode {
    const [start, end] = marks & MARK.reversed ? [to, from] : [from, to];
    const [line, metres] = [names?.lines[index], names?.lengthsMetres[index]];
    const row = classes && classAt(classes, index);
    return (
      <>
        <p className="text-sm font-semibold">{t("section", { start: nameOf(start), end: nameOf(end) })}</p>
        {metres !== undefined && (
          <p className="text-muted">{t(line ? "line" : "length", { line: line ?? "", kilometres: metres / 1000 })}</p>
        )}
        {colouring && <SectionClass index={index} colouring={colouring} />}
        {row && (
          <p className="mt-1.5 flex items-center gap-2 border-t border-rule pt-1.5 font-medium">
            <Swatch look={row.look} />
            {row.label}
          </p>
        )}
        {WARNING_MARKS.filter((warning) => marks & MARK[warning]).map((warning) => (
          <p key={warning} className="mt-1 font-medium text-condition">
            {t(warning)}
          </p>
        ))}
      </>
    );
  }

  return (
    <div
      role="tooltip"
      style={corner}
      className="pointer-events-none absolute z-[900] max-w-72 rounded border border-rule bg-white px-2.5 py-1.5 text-xs wrap-anywhere shadow-md"
    >
      {"marks" in target ? describe(target) : <p className="text-sm font-semibold">{nameOf(target)}</p>}
    </div>
  );
}
