"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import type { OpeningsAnswer } from "@/lib/retrieval/openings/openings";
import { OpeningCard } from "./opening-card";

async function fetchOpenings(body: string): Promise<OpeningsAnswer> {
  const headers = { "content-type": "application/json" };
  const response = await fetch("/api/v1/openings", { method: "POST", headers, body });
  if (!response.ok) throw new Error(`openings: ${response.status}`);
  return (await response.json()) as OpeningsAnswer;
}

/** Asked for once the page stands, since the search can take seconds and would hold up the verdict. `question` is JSON. */
export function OpeningSearch({ question }: { readonly question: string }): ReactNode {
  const t = useTranslations("reach.openings");
  const [answer, setAnswer] = useState<OpeningsAnswer | "failed" | null>(null);
  useEffect(() => void fetchOpenings(question).then(setAnswer, () => setAnswer("failed")), [question]);

  if (answer === null) return <p className="text-muted">{t("searching")}</p>;
  if (answer === "failed") return <p role="alert">{t("failed")}</p>;
  return answer.openings.map((opening, index) => (
    <OpeningCard
      key={index}
      opening={opening}
      withoutOwnPower={index > 0}
      savesMetres={index === 0 ? answer.savesMetres : 0}
    />
  ));
}
