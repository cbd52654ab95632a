import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { address } from "@/components/ui/addresses";
import { dayWords } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { matching, type BoardQuery, type BoardTrain } from "@/lib/operations/trains/board";
import { TRAIN_VERDICTS, type TrainVerdict } from "@/lib/operations/trains/train-verdict";
import { boardAddress, trainAddress } from "./addresses";
import { TrainList } from "./train-list";
import { toneOfVerdict, VerdictBox } from "./verdict-box";

export const TRAINS_PER_PAGE = 100;

interface Props {
  readonly view: BoardQuery & { readonly day: string; readonly cursor: number };
  /** All of the day. */
  readonly trains: readonly BoardTrain[];
}

function DispatcherNotice({ trains }: Pick<Props, "trains">): ReactNode {
  const reduced = trains.filter(({ braking }) => braking?.needsDispatcher);
  if (reduced.length === 0) return null;
  return (
    <VerdictBox tone="condition">
      <h2>{words("board.braking.dispatcherTitle", { count: reduced.length })}</h2>
      <ul className="space-y-1">
        {reduced.map(({ id, trainNumber, braking }) => (
          <li key={id}>
            <a href={trainAddress(id)} className="link mr-2">
              {words("board.train.title", { number: trainNumber })}
            </a>{" "}
            {braking?.message}
          </li>
        ))}
      </ul>
    </VerdictBox>
  );
}

function VerdictFilter({ view: { day, q, verdict: chosen }, trains }: Props): ReactNode {
  const countOf = (verdict?: TrainVerdict): number => matching(trains, { q, verdict }).length;
  const offered = TRAIN_VERDICTS.filter((verdict) => verdict === chosen || countOf(verdict) > 0);
  return (
    <nav aria-label={words("board.day.filter")} className="flex flex-wrap gap-2 print:hidden">
      {[undefined, ...offered].map((verdict) => (
        <a
          key={verdict ?? "all"}
          href={boardAddress({ day, q, verdict })}
          aria-current={verdict === chosen || undefined}
          className="button font-normal aria-[current]:border-accent aria-[current]:bg-accent-wash aria-[current]:font-semibold"
        >
          {verdict && <OutcomeMark outcome={toneOfVerdict(verdict)} size={16} />}
          {verdict ? words(`board.verdict.${verdict}`) : words("board.day.all")}{" "}
          <span className="text-muted tabular-nums">{words("board.day.count", { count: countOf(verdict) })}</span>
        </a>
      ))}
    </nav>
  );
}

export function DayBoard({ view, trains }: Props): ReactNode {
  const { cursor, ...query } = view;
  const found = matching(trains, view);
  const start = cursor < found.length ? cursor : 0;
  const end = Math.min(found.length, start + TRAINS_PER_PAGE);
  const [incompatible = 0, undecided = 0] = (["incompatible", "undecided"] as const).map(
    (verdict) => matching(trains, { verdict }).length,
  );
  return (
    <div className="space-y-4">
      <p className="text-base">
        {words("board.day.summary", { total: trains.length, day: dayWords(view.day), incompatible })}{" "}
        {undecided > 0 && words("board.day.undecided", { count: undecided })}
      </p>
      <DispatcherNotice trains={trains} />
      <VerdictFilter view={view} trains={trains} />
      {found.length > 0 ? (
        <TrainList trains={found.slice(start, end)} />
      ) : (
        <p className="rounded bg-wash p-4">
          {words("board.day.noMatch")}{" "}
          <a href={boardAddress({ day: view.day })} className="link">
            {words("board.day.clear")}
          </a>
        </p>
      )}
      {found.length > TRAINS_PER_PAGE && (
        <p className="flex flex-wrap items-center gap-3">
          {words("board.day.shown", { first: start + 1, last: end, total: found.length })}
          {start > 0 && (
            <a href={boardAddress({ ...query, cursor: Math.max(0, start - TRAINS_PER_PAGE) })} className="link">
              {words("board.day.previous")}
            </a>
          )}
          {end < found.length && (
            <a href={boardAddress({ ...query, cursor: end })} className="link">
              {words("board.day.next")}
            </a>
          )}
        </p>
      )}
      <div className="flex flex-wrap items-center gap-2">
        {(["xlsx", "csv"] as const).map((format) => (
          <a
            key={format}
            href={address("/api/v1/trains", { ...query, format })}
            download
            className="button print:hidden"
          >
            {words(`shell.downloads.${format}`)}
          </a>
        ))}
        <p className="text-xs text-muted">{words("board.train.localTimes")}</p>
      </div>
    </div>
  );
}
