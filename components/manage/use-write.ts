import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState } from "react";

interface Write {
  readonly status: "idle" | "sending" | "done";
  readonly problem: string | null;
  readonly send: (body: object) => void;
}

/** Sends JSON, and shows the page anew once it is accepted. */
export function useWrite(method: "POST" | "PATCH", url: string): Write {
  const [t, router] = [useTranslations("manage"), useRouter()];
  const [state, setState] = useState<Omit<Write, "send">>({ status: "idle", problem: null });

  async function send(body: object): Promise<void> {
    setState({ status: "sending", problem: null });
    try {
      const response = await fetch(url, {
        method,
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      });
      if (response.ok) router.refresh();
      setState(
        response.ok
          ? { status: "done", problem: null }
          : { status: "idle", problem: ((await response.json()) as { detail: string }).detail },
      );
    } catch {
      setState({ status: "idle", problem: t("failed") });
    }
  }
  return { ...state, send: (body) => void send(body) };
}
