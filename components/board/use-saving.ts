import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { send } from "@/components/ui/send";

interface Saving {
  readonly busy: boolean;
  readonly problem: string | null;
  readonly save: (body: object) => void;
}

/** Sends a change, and has the train checked anew once it is accepted. */
export function useSaving(method: "POST" | "PUT", url: string): Saving {
  const t = useTranslations("board");
  const router = useRouter();
  const [busy, start] = useTransition();
  const [problem, setProblem] = useState<string | null>(null);
  const save = (body: object): void => {
    if (busy) return;
    start(async () => {
      const sent = await send(method, url, body);
      setProblem("answer" in sent ? null : (sent.problem ?? t("failed")));
      start(() => router.refresh());
    });
  };
  return { busy, problem, save };
}
