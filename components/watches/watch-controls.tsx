"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ShownOnce } from "@/components/access/shown-once";
import { useWatchRequest } from "./use-watch-request";

export function RequestProblem({ problem }: { readonly problem: string | null }): ReactNode {
  return (
    problem && (
      <p role="alert" className="w-full font-medium text-fail">
        {problem}
      </p>
    )
  );
}

export function MarkRead({ until }: { readonly until: string }): ReactNode {
  const t = useTranslations("watches");
  const { busy, problem, send } = useWatchRequest();
  return (
    <div className="print:hidden">
      <button className="button" disabled={busy} onClick={() => send("POST", "/seen", { until })}>
        {t("markRead")}
      </button>
      <RequestProblem problem={problem} />
    </div>
  );
}

export function StopWatching({ id }: { readonly id: string }): ReactNode {
  const t = useTranslations("watches.stop");
  const { busy, problem, send } = useWatchRequest();
  const [asking, setAsking] = useState(false);
  return (
    <>
      {asking && <p>{t("ask")}</p>}
      <button className="button" onClick={() => setAsking(!asking)}>
        {t(asking ? "no" : "button")}
      </button>
      {asking && (
        <button className="button button-primary" disabled={busy} onClick={() => send("DELETE", `/${id}`)}>
          {t("yes")}
        </button>
      )}
      <RequestProblem problem={problem} />
    </>
  );
}

export function FeedControls({ createdAt }: { readonly createdAt: Date | null }): ReactNode {
  const t = useTranslations("watches.feed");
  const { busy, problem, answer, send } = useWatchRequest();
  return (
    <section className="max-w-2xl space-y-2 print:hidden">
      <h2>{t("title")}</h2>
      <p className="text-muted">{t("text")}</p>
      {answer?.address ? (
        <ShownOnce title={t("address")} note={t("once")} text={answer.address} />
      ) : (
        createdAt && <p>{t("exists", { date: createdAt })}</p>
      )}
      <div className="flex flex-wrap gap-2">
        <button className="button" disabled={busy} onClick={() => send("POST", "/feed")}>
          {t(createdAt ? "renew" : "create")}
        </button>
        {createdAt && (
          <button className="button" disabled={busy} onClick={() => send("DELETE", "/feed")}>
            {t("close")}
          </button>
        )}
        <RequestProblem problem={problem} />
      </div>
    </section>
  );
}
