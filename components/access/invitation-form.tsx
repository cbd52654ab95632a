"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { goOnSignedIn } from "./addresses";
import { Field, NewPassword, useRepetitionCheck } from "./fields";
import { RequestForm } from "./request-form";
import { CodeForm, type PasswordAccepted } from "./sign-in-form";

/** Without `email`, it makes the first administrator. */
export function InvitationForm({ linkKey, email }: { readonly linkKey: string; readonly email?: string }): ReactNode {
  const [t, check] = [useTranslations("access"), useRepetitionCheck()];
  const [codeNeeded, setCodeNeeded] = useState(false);
  if (codeNeeded) return <CodeForm />;
  return (
    <RequestForm<PasswordAccepted>
      path="/api/auth/invitation"
      check={check}
      body={(entered) => ({ key: linkKey, email: entered.email, newPassword: entered.newPassword })}
      submit={t("invitation.submit")}
      onDone={(answer) => (answer.codeNeeded ? setCodeNeeded(true) : goOnSignedIn())}
    >
      <Field
        name="email"
        label={t("form.email")}
        type="email"
        autoComplete="username"
        defaultValue={email}
        readOnly={Boolean(email)}
      />
      <NewPassword />
    </RequestForm>
  );
}
