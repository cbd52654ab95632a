"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { goOnSignedIn } from "./addresses";
import { CurrentPassword, Field } from "./fields";
import { RequestForm } from "./request-form";

export interface PasswordAccepted {
  readonly codeNeeded: boolean;
}

export function CodeForm({ next }: { readonly next?: string }): ReactNode {
  const t = useTranslations("access.signIn");
  return (
    <div className="space-y-3">
      <RequestForm path="/api/auth/sign-in/code" submit={t("title")} onDone={() => goOnSignedIn(next)}>
        <Field name="code" label={t("code")} hint={t("codeHint")} autoComplete="one-time-code" autoFocus />
      </RequestForm>
      <button type="button" className="link cursor-pointer" onClick={() => goOnSignedIn(next)}>
        {t("startAgain")}
      </button>
    </div>
  );
}

export function SignInForm({ next, provider }: { readonly next?: string; readonly provider?: string }): ReactNode {
  const t = useTranslations("access");
  const [codeNeeded, setCodeNeeded] = useState(false);
  if (codeNeeded) return <CodeForm next={next} />;
  return (
    <div className="space-y-5">
      {provider && (
        <div className="border-b border-rule pb-5">
          <RequestForm<{ url: string }>
            path="/api/auth/provider"
            body={() => ({ next })}
            submit={t("signIn.withProvider", { provider })}
            onDone={({ url }) => window.location.assign(url)}
          />
        </div>
      )}
      <RequestForm<PasswordAccepted>
        path="/api/auth/sign-in"
        submit={t("signIn.title")}
        primary={!provider}
        onDone={(answer) => (answer.codeNeeded ? setCodeNeeded(true) : goOnSignedIn(next))}
      >
        <Field name="email" label={t("form.email")} type="email" autoComplete="username" />
        <CurrentPassword label={t("form.password")} />
      </RequestForm>
      <p className="text-muted">{t("signIn.noAccount")}</p>
    </div>
  );
}
