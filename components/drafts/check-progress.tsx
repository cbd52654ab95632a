"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { FailureNote } from "./action-button";
import { draftApiAddress } from "./addresses";
import { Notice, ProgressBar } from "./notice";
import { useRequest } from "./use-request";

const POLL_MS = 600;
/** Beyond it the elements are read, and what is left has no measure. */
const NEARLY_DONE = 0.97;

type Standing = Pick<DraftView, "status" | "progress">;

/** Null if the portal is away, as during a restart. A draft that cannot be read any more counts as ended. */
async function standingOf(id: string): Promise<Standing | null> {
  const response = await fetch(draftApiAddress(id)).catch(() => null);
  if (!response || response.status >= 500) return null;
  return response.ok ? ((await response.json().catch(() => null)) as Standing | null) : { status: "open", progress: 1 };
}

/** Follows a check to its end, and starts it first if the draft is open. */
export function CheckProgress({
  id,
  status,
  revision,
  progress,
}: Pick<DraftView, "id" | "status" | "revision" | "progress">): ReactNode {
  const [t, router] = [useTranslations("drafts.progress"), useRouter()];
  const { send, failure } = useRequest();
  const [fraction, setFraction] = useState<number | null>(status === "checking" ? progress : 0);
  const [refreshing, startTransition] = useTransition();
  const startedAt = useRef<number>(null);

  useEffect(() => {
    if (status !== "open" || startedAt.current === revision) return;
    startedAt.current = revision;
    void send(draftApiAddress(id, "check"));
  }, [id, status, revision, send]);

  useEffect(() => {
    if (status !== "checking" || refreshing) return;
    let watching = true;
    async function watch(): Promise<void> {
      for (;;) {
        const standing = await standingOf(id);
        if (!watching) return;
        if (standing && standing.status !== "checking") {
          startTransition(() => router.refresh());
          return;
        }
        setFraction(standing && standing.progress);
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
    void watch();
    return () => {
      watching = false;
    };
  }, [id, status, refreshing, router]);

  const measured = fraction !== null && fraction > 0 && fraction < NEARLY_DONE;
  const label = measured
    ? t("share", { fraction })
    : t(fraction === null ? "away" : fraction > 0 ? "finishing" : "starting");
  return (
    <Notice tone="plain" title={t("title")}>
      {!failure && <ProgressBar label={label} fraction={measured ? fraction : undefined} />}
      <FailureNote failure={failure} />
      <p role="status">{t("mayLeave")}</p>
    </Notice>
  );
}
