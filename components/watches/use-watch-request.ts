import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";

interface Answer {
  readonly detail?: string;
  readonly address?: string | null;
}

interface WatchRequest {
  readonly busy: boolean;
  readonly problem: string | null;
  /** Of the last request that succeeded. */
  readonly answer: Answer | null;
  readonly send: (method: "POST" | "DELETE", path: string, body?: object) => void;
}

/** Sends a request beneath /api/v1/watches, and shows the page anew once it is accepted. */
export function useWatchRequest(): WatchRequest {
  const [t, router] = [useTranslations("watches"), useRouter()];
  const [busy, start] = useTransition();
  const [last, setLast] = useState<Pick<WatchRequest, "problem" | "answer">>({ problem: null, answer: null });

  const send: WatchRequest["send"] = (method, path, body = {}) =>
    start(async () => {
      try {
        const headers = { "content-type": "application/json" };
        const response = await fetch(`/api/v1/watches${path}`, { method, headers, body: JSON.stringify(body) });
        const answer = (await response.json()) as Answer;
        setLast(response.ok ? { problem: null, answer } : { problem: answer.detail ?? t("failed"), answer: null });
        if (response.ok) start(() => router.refresh());
      } catch {
        setLast({ problem: t("failed"), answer: null });
      }
    });
  return { busy, ...last, send };
}
