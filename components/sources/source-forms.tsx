"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Choice, Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";

const pathOf = (state: string): string => `/api/v1/sources/${state}`;

export function SourceActions({ state }: { readonly state: string }): ReactNode {
  const [t, router] = [useTranslations("linking"), useRouter()];
  return (
    <div className="flex gap-2">
      <RequestForm
        path={`${pathOf(state)}/sync`}
        submit={t("syncNow")}
        confirmation={t("syncStarted")}
        primary={false}
      />
      <RequestForm
        method="DELETE"
        path={pathOf(state)}
        submit={t("remove")}
        primary={false}
        onDone={() => router.refresh()}
      />
    </div>
  );
}

export function SourceForm({
  states,
}: {
  readonly states: readonly (readonly [code: string, name: string])[];
}): ReactNode {
  const [t, router] = [useTranslations("linking"), useRouter()];
  const [state, setState] = useState("");
  return (
    <RequestForm
      method="PUT"
      path={pathOf(state)}
      body={({ url, when }) => ({ url, scheduled: when === "scheduled" })}
      submit={t("save")}
      confirmation={t("saved")}
      onDone={() => router.refresh()}
    >
      <Choice name="state" label={t("column.state")} value={state} onChange={({ target }) => setState(target.value)}>
        <option />
        {states.map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Choice>
      <Field name="url" type="url" label={t("url")} hint={t("urlHint")} />
      <Choice name="when" label={t("when")}>
        <option value="scheduled">{t("scheduled")}</option>
        <option value="unscheduled">{t("unscheduled")}</option>
      </Choice>
    </RequestForm>
  );
}
