"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";
import { Fold } from "@/components/route/fold";
import type { RouteQuestion } from "@/lib/retrieval/routes/question";

export function SaveForm({ route, name }: { readonly route: RouteQuestion; readonly name: string }): ReactNode {
  const t = useTranslations("reports.keep");
  const [savedId, setSavedId] = useState<string | null>(null);
  return (
    <Fold title={t("save")}>
      <RequestForm<{ id: string }>
        path="/api/v1/reports"
        body={(entered) => ({ ...entered, route })}
        submit={t("submit")}
        confirmation={t("saved")}
        onDone={({ id }) => setSavedId(id)}
      >
        <Field name="name" label={t("name")} hint={t("saveText")} defaultValue={name} maxLength={200} />
      </RequestForm>
      {savedId && (
        <a href={`/reports/${savedId}`} className="link inline-block py-1">
          {t("open")}
        </a>
      )}
    </Fold>
  );
}
