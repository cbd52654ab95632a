import { useTranslations } from "next-intl";
import type { KeyboardEvent, MouseEvent, ReactNode } from "react";
import { useCursor, type Cursor } from "@/components/map/course";
import type { RoutePart } from "@/components/route/route-part";
import type { Strip } from "@/lib/retrieval/routes/strip";
import { across, extentOf, percent, pointsAround, sectionAt } from "./scale";
import { useReading } from "./use-reading";

export interface Linked {
  readonly strip: Strip;
  readonly cursor: Cursor;
  readonly chosen: RoutePart | null;
  readonly onChoose: (part: RoutePart | null) => void;
}

const SECTIONS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: Infinity,
  Home: -Infinity,
};

/** The middles of the sections that have a length. */
const middlesOf = ({ points }: Strip): number[] =>
  points.flatMap(({ metres }, index) => {
    const next = points[index + 1]?.metres ?? metres;
    return next > metres ? (metres + next) / 2 : [];
  });

interface Props extends Linked {
  /** Asks for a place to be scrolled into view. */
  readonly onReach: (metres: number) => void;
  readonly children: ReactNode;
}

/** The cursor over the rows. A pointer moves it freely, and the keys from section to section. */
export function Ruler({ strip, cursor, chosen, onChoose, onReach, children }: Props): ReactNode {
  const [t, metres, length] = [useTranslations("strip"), useCursor(cursor), strip.lengthMetres];
  const reading = useReading(strip, metres ?? 0);
  const sectionThere = (at: number): RoutePart => ({
    fromIndex: sectionAt(strip, at),
    toIndex: sectionAt(strip, at) + 1,
  });

  function metresUnder({ currentTarget, clientX }: MouseEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return length * Math.min(1, Math.max(0, (clientX - left) / width));
  }

  function click(event: MouseEvent): void {
    const drawn =
      event.target instanceof Element ? event.target.closest<HTMLElement>("[data-from], [data-point]") : null;
    const { from, to, point } = drawn?.dataset ?? {};
    cursor.set(metresUnder(event));
    if (point) onChoose({ fromIndex: Number(point), toIndex: Number(point) });
    else onChoose(to ? pointsAround(strip, { from: Number(from), to: Number(to) }) : sectionThere(metresUnder(event)));
  }

  function move(sections: number): void {
    const middles = middlesOf(strip);
    const here = middles.findIndex((middle) => sectionAt(strip, middle) === sectionAt(strip, metres ?? 0));
    const next = middles[Math.max(0, Math.min(middles.length - 1, here + sections))] ?? 0;
    cursor.set(next);
    onReach(next);
  }

  function press(event: KeyboardEvent): void {
    const sections = SECTIONS_BY_KEY[event.key];
    if (event.altKey || event.metaKey) return;
    if (sections) move(sections);
    else if (event.key === "Enter" || event.key === " ") onChoose(sectionThere(metres ?? 0));
    else if (event.key === "Escape") onChoose(null);
    else return;
    event.preventDefault();
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={t("ruler")}
      aria-valuemin={0}
      aria-valuemax={length}
      aria-valuenow={Math.round(metres ?? 0)}
      aria-valuetext={reading.join("; ")}
      className="relative isolate cursor-crosshair overflow-clip -outline-offset-2 select-none"
      onPointerMove={(event) => cursor.set(metresUnder(event))}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && cursor.set(null)}
      onFocus={({ target }) => target.matches(":focus-visible") && move(0)}
      onBlur={() => cursor.set(null)}
      onClick={click}
      onKeyDown={press}
    >
      {children}
      {chosen && (
        <div
          className="pointer-events-none absolute inset-y-0 z-10 border-x-2 border-accent bg-accent/10"
          style={across(extentOf(strip, chosen.fromIndex, chosen.toIndex), length)}
        />
      )}
      {metres !== null && (
        <div
          className="pointer-events-none absolute inset-y-0 z-10 w-px bg-ink print:hidden"
          style={{ left: percent(metres / length) }}
        />
      )}
    </div>
  );
}
