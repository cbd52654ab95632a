import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { send } from "@/components/ui/send";

interface Answer {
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

  const request: WatchRequest["send"] = (method, path, body = {}) =>
    start(async () => {
      const sent = await send<Answer>(method, `/api/v1/watches${path}`, body);
      if ("answer" in sent) {
        setLast({ problem: null, answer: sent.answer });
        start(() => router.refresh());
      } else setLast({ problem: sent.problem ?? t("failed"), answer: null });
    });
  return { busy, ...last, send: request };
}
