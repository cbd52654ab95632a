import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { toneOfVerdict } from "@/lib/formats/report/tones";
import { givenNameOf } from "@/lib/retrieval/routes/train-text";
import { checkAddress, summaryWords } from "@/lib/undertakings/watches/change-words";
import type { Watch, WatchChange } from "@/lib/undertakings/watches/watch";
import type { WatchList as List } from "@/lib/undertakings/watches/watches";
import { ChangeEntry } from "./change-entry";
import { MarkRead, StopWatching } from "./watch-controls";

interface Props {
  readonly watch: Watch;
  readonly changes: readonly WatchChange[];
}

function Entries({ watch, changes }: Props): ReactNode {
  return (
    <ol className="space-y-4 empty:hidden">
      {changes.map((change) => (
        <ChangeEntry key={change.id} {...{ watch, change }} />
      ))}
    </ol>
  );
}

function WatchCard({ watch, changes }: Props): ReactNode {
  const t = useTranslations("watches");
  const { id, name, result, question, edition, date, savedAt, savedBy } = watch;
  const trainName = givenNameOf(question.train);
  const read = changes.filter(({ seen }) => seen);
  return (
    <section id={id} className="space-y-3 rounded border border-rule p-4 wrap-anywhere target:border-accent">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 basis-80 space-y-1">
          <h2>{name}</h2>
          {trainName && <p className="text-muted">{trainName}</p>}
          <p className="flex gap-2">
            <OutcomeMark outcome={toneOfVerdict(result.verdict)} />
            {summaryWords(result)}
          </p>
          <p className="text-xs text-muted">
            {t(question.date ? "keptDate" : "checked", { date: new Date(date), edition: String(edition) })}{" "}
            {t("savedBy", { date: savedAt, email: savedBy })}
          </p>
        </div>
        <div className="flex flex-wrap items-center gap-2 print:hidden">
          <a href={checkAddress(watch, watch)} className="button">
            {t("open")}
          </a>
          <StopWatching id={id} />
        </div>
      </div>
      {changes.length === 0 && <p className="text-muted">{t("noChanges")}</p>}
      <Entries watch={watch} changes={changes.filter(({ seen }) => !seen)} />
      {read.length > 0 && (
        <details className="space-y-3">
          <summary className="text-accent">{t("earlier", { count: read.length })}</summary>
          <Entries watch={watch} changes={read} />
        </details>
      )}
    </section>
  );
}

/** Routes with unread changes come first. */
export function WatchList({ list: { watches, changes } }: { readonly list: List }): ReactNode {
  const t = useTranslations("watches");
  const unread = changes.filter(({ seen }) => !seen);
  const hasUnread = ({ id }: Watch): number => Number(unread.some(({ watchId }) => watchId === id));
  if (watches.length === 0)
    return (
      <div className="max-w-2xl space-y-3">
        <p className="text-base">{t("none")}</p>
        <a href="/route" className="button button-primary">
          {t("checkRoute")}
        </a>
      </div>
    );
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div>
          <p role="status" className="text-base">
            {t("summary", { count: watches.length, unseen: unread.length })}
          </p>
          <p className="text-muted">{t("scope")}</p>
        </div>
        {unread[0] && <MarkRead until={unread[0].noticedAt.toISOString()} />}
      </div>
      {watches
        .toSorted((a, b) => hasUnread(b) - hasUnread(a))
        .map((watch) => (
          <WatchCard key={watch.id} watch={watch} changes={changes.filter(({ watchId }) => watchId === watch.id)} />
        ))}
    </div>
  );
}
