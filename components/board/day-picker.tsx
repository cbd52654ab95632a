import type { ReactNode } from "react";
import { addDays } from "@/lib/network/validity";
import { dayWords } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { today } from "@/lib/operations/trains/clock";
import { boardAddress, type BoardView } from "./addresses";

const DAYS_EITHER_SIDE = 3;

interface Props {
  readonly view: BoardView & { readonly day: string };
  /** The earliest first. */
  readonly days: readonly { readonly day: string; readonly trains: number }[];
}

export function DayPicker({ view: { day, q, verdict }, days }: Props): ReactNode {
  const shifted = (by: number): string => boardAddress({ day: addDays(day, by), q });
  const near = [
    ...days.filter((other) => other.day < day).slice(-DAYS_EITHER_SIDE),
    ...days.filter((other) => other.day >= day).slice(0, DAYS_EITHER_SIDE + 1),
  ];
  return (
    <nav aria-label={words("board.day.navigation")} className="space-y-2 print:hidden">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <form action={boardAddress()} className="flex flex-wrap items-end gap-2">
          <label className="grid gap-0.5 text-xs text-muted">
            {words("board.day.field")}
            <input type="date" name="day" defaultValue={day} required className="field w-auto text-ink" />
          </label>
          <label className="grid min-w-0 gap-0.5 text-xs text-muted">
            {words("board.day.search")}
            <input type="search" name="q" defaultValue={q} maxLength={200} className="field w-56 text-ink" />
          </label>
          {verdict && <input type="hidden" name="verdict" value={verdict} />}
          <button className="button">{words("board.day.show")}</button>
        </form>
        <div className="flex flex-wrap gap-2">
          <a href={shifted(-1)} rel="prev" className="button">
            <span aria-hidden>‹</span> {words("board.day.before")}
          </a>
          {day !== today() && (
            <a href={boardAddress({ q })} className="button">
              {words("board.day.today")}
            </a>
          )}
          <a href={shifted(1)} rel="next" className="button">
            {words("board.day.after")} <span aria-hidden>›</span>
          </a>
        </div>
      </div>
      {near.some((other) => other.day !== day) && (
        <p className="flex flex-wrap gap-x-3 gap-y-1 text-muted">
          {words("board.day.withTrains")}
          {near.map((other) => (
            <a
              key={other.day}
              href={boardAddress({ day: other.day })}
              aria-current={other.day === day ? "date" : undefined}
              className={other.day === day ? "font-medium text-ink" : "link"}
            >
              {words("board.day.withCount", { day: dayWords(other.day), trains: other.trains })}
            </a>
          ))}
        </p>
      )}
    </nav>
  );
}
