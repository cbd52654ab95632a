"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Choice, Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";

const pathOf = (state: string): string => `/api/v1/sources/${state}`;

const REFRESH_MS = 3000;

interface ActionsProps {
  readonly state: string;
  readonly scheduled: boolean;
  /** When the last try ended, or 0. */
  readonly triedAt: number;
}

/** While a try is awaited, the page keeps itself current. */
export function SourceActions({ state, scheduled, triedAt }: ActionsProps): ReactNode {
  const [t, router] = [useTranslations("linking"), useRouter()];
  const [askedAfter, setAskedAfter] = useState<number | null>(null);
  const isWaiting = askedAfter === triedAt || (scheduled && triedAt === 0);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(() => router.refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [isWaiting, router]);
  return (
    <>
      <div className="flex gap-2 whitespace-nowrap">
        <RequestForm
          path={`${pathOf(state)}/sync`}
          submit={t("syncNow")}
          primary={false}
          onDone={() => setAskedAfter(triedAt)}
        />
        <RequestForm
          method="DELETE"
          path={pathOf(state)}
          submit={t("remove")}
          primary={false}
          onDone={() => router.refresh()}
        />
      </div>
      <p role="status" className="text-xs text-muted">
        {isWaiting && t("waiting")}
      </p>
    </>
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
