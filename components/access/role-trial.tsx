"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isPersona, PERSONAS } from "@/lib/access/personas";
import { goOnSignedIn } from "./addresses";
import { RequestForm } from "./request-form";

export function RoleTrial({ next }: { readonly next?: string }): ReactNode {
  const t = useTranslations("access.trial");
  return (
    <section aria-labelledby="trial" className="space-y-3 rounded border border-condition/30 bg-condition-wash p-4">
      <h2 id="trial">{t("title")}</h2>
      <p>{t("text")}</p>
      <ul className="grid gap-x-6 gap-y-4 sm:grid-cols-2">
        {Object.keys(PERSONAS)
          .filter(isPersona)
          .map((persona) => (
            <li key={persona} className="space-y-1">
              <RequestForm
                path="/api/auth/demonstration"
                body={() => ({ persona })}
                submit={t(`${persona}.name`)}
                primary={false}
                onDone={() => goOnSignedIn(next)}
              />
              <p className="text-muted">{t(`${persona}.text`)}</p>
            </li>
          ))}
      </ul>
    </section>
  );
}
