import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { words } from "@/lib/language/words";
import type { BoardTrain } from "@/lib/operations/trains/board";
import { journeyOf, openQuestionsOf, reasonOf } from "@/lib/operations/trains/board-report";
import { trainAddress } from "./addresses";
import { toneOfVerdict } from "./verdict-box";

/** A list rather than a table, so that a row can wrap on a telephone. */
export function TrainList({ trains }: { readonly trains: readonly BoardTrain[] }): ReactNode {
  return (
    <ul aria-label={words("board.title")} className="divide-y divide-rule rounded border border-rule">
      {trains.map((train) => {
        const { id, trainNumber, kind, company, departs, verdict, braking } = train;
        const open = openQuestionsOf(train);
        return (
          <li
            key={id}
            className="grid break-inside-avoid grid-cols-[4rem_minmax(0,1fr)] gap-x-3 gap-y-1 px-3 py-2.5 md:grid-cols-[4rem_minmax(0,2fr)_11rem_minmax(0,3fr)]"
          >
            <p className="font-medium tabular-nums max-md:row-span-3">{departs}</p>
            <div className="wrap-anywhere">
              <a href={trainAddress(id)} className="link font-semibold">
                {words("board.train.title", { number: trainNumber })}
              </a>{" "}
              <span className="text-xs text-muted">
                {words(`board.kind.${kind}`)} · {company}
              </span>
              <p>{journeyOf(train)}</p>
            </div>
            <p className="flex items-start gap-1.5 font-medium">
              <OutcomeMark outcome={toneOfVerdict(verdict)} />
              {words(`board.verdict.${verdict}`)}
            </p>
            <div className="wrap-anywhere">
              <p className="text-muted">{reasonOf(train)}</p>
              {open > 0 && <p className="text-xs font-medium">{words("board.day.toConfirm", { count: open })}</p>}
              {braking && (braking.needsDispatcher || braking.isReduced) && (
                <p className="text-xs font-medium text-condition">
                  {words(`board.braking.${braking.needsDispatcher ? "mark" : "reducedMark"}`, { ratio: braking.ratio })}
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
