"use client";

import { useFormatter, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Account } from "@/lib/access/accounts";
import { Field } from "./fields";
import { grantEntered, GrantFields, type Scopes } from "./grant-fields";
import { RequestForm } from "./request-form";
import { ShownOnce } from "./shown-once";

type MadeLink = Readonly<Record<"email" | "link" | "expiresAt", string>>;

function LinkToSend({ email, link, expiresAt }: MadeLink): ReactNode {
  const t = useTranslations("access.administration");
  const date = useFormatter().dateTime(new Date(expiresAt), { dateStyle: "long" });
  return <ShownOnce title={t("linkFor", { email })} note={t("linkNote", { date })} text={link} />;
}

export function InviteForm({ scopes }: { readonly scopes: Scopes }): ReactNode {
  const [t, router] = [useTranslations("access"), useRouter()];
  const [made, setMade] = useState<MadeLink>();
  return (
    <div className="space-y-4">
      {made && <LinkToSend {...made} />}
      <RequestForm<MadeLink>
        key={made?.link}
        path="/api/v1/accounts"
        body={(entered) => ({ email: entered.email, ...grantEntered(entered) })}
        submit={t("administration.makeInvitation")}
        onDone={(invitation) => {
          setMade(invitation);
          router.refresh();
        }}
      >
        <Field name="email" label={t("form.email")} type="email" autoComplete="off" />
        <GrantFields scopes={scopes} />
      </RequestForm>
    </div>
  );
}

export function GrantForm({ account, scopes }: { readonly account: Account; readonly scopes: Scopes }): ReactNode {
  const [t, router] = [useTranslations("access.administration"), useRouter()];
  return (
    <RequestForm
      method="PATCH"
      path={`/api/v1/accounts/${account.id}`}
      body={(entered) => ({ grant: grantEntered(entered) })}
      submit={t("save")}
      confirmation={t("saved")}
      onDone={() => router.refresh()}
    >
      <GrantFields grant={account} scopes={scopes} />
    </RequestForm>
  );
}

export function NewLinkForm({ account: { id, email } }: { readonly account: Account }): ReactNode {
  const t = useTranslations("access.administration");
  const [made, setMade] = useState<Omit<MadeLink, "email">>();
  return (
    <div className="space-y-4">
      {made && <LinkToSend {...made} email={email} />}
      <RequestForm path={`/api/v1/accounts/${id}/link`} submit={t("newLink")} primary={false} onDone={setMade} />
    </div>
  );
}

export function ChangeButton(props: {
  readonly id: string;
  readonly change: object;
  readonly label: string;
}): ReactNode {
  const router = useRouter();
  return (
    <RequestForm
      method="PATCH"
      path={`/api/v1/accounts/${props.id}`}
      body={() => props.change}
      submit={props.label}
      primary={false}
      onDone={() => router.refresh()}
    />
  );
}
