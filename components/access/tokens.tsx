"use client";

import { useFormatter, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { NewToken, TokenRecord } from "@/lib/access/tokens";
import { Field } from "./fields";
import { RequestForm } from "./request-form";
import { ShownOnce } from "./shown-once";

interface Props {
  readonly tokens: readonly TokenRecord[];
}

export function TokenList({ tokens }: Props): ReactNode {
  const [t, format, router] = [useTranslations("access.tokens"), useFormatter(), useRouter()];
  if (tokens.length === 0) return <p className="text-muted">{t("none")}</p>;
  return (
    <ul className="divide-y divide-rule">
      {tokens.map(({ id, name, start, createdAt }) => (
        <li key={id} className="flex items-center justify-between gap-3 py-2">
          <div className="min-w-0">
            <p className="font-medium wrap-anywhere">{name}</p>
            <p className="text-muted">
              {t("made", { start, date: format.dateTime(createdAt, { dateStyle: "medium" }) })}
            </p>
          </div>
          <RequestForm
            method="DELETE"
            path={`/api/v1/tokens/${id}`}
            submit={t("revoke")}
            primary={false}
            onDone={() => router.refresh()}
          />
        </li>
      ))}
    </ul>
  );
}

export function OwnTokens({ tokens }: Props): ReactNode {
  const [t, router] = [useTranslations("access.tokens"), useRouter()];
  const [made, setMade] = useState<NewToken>();
  return (
    <div className="space-y-4">
      <TokenList tokens={tokens} />
      {made && tokens.some(({ id }) => id === made.id) && (
        <ShownOnce title={t("new")} note={t("newNote")} text={made.token} />
      )}
      <RequestForm<NewToken>
        path="/api/v1/tokens"
        submit={t("create")}
        primary={false}
        onDone={(token, form) => {
          setMade(token);
          form.reset();
          router.refresh();
        }}
      >
        <Field name="name" label={t("name")} hint={t("nameHint")} maxLength={80} autoComplete="off" />
      </RequestForm>
    </div>
  );
}
