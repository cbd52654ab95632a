"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { renderSVG } from "uqr";
import { CurrentPassword, Field } from "./fields";
import { RequestForm } from "./request-form";
import { ShownOnce } from "./shown-once";

interface Enrolment {
  readonly uri: string;
  readonly backupCodes: readonly string[];
}

const PATH = "/api/auth/second-factor";

function Scan({ uri, onDone }: { readonly uri: string; readonly onDone: () => void }): ReactNode {
  const t = useTranslations("access.secondFactor");
  const picture = `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4 }))}`;
  return (
    <RequestForm method="PUT" path={PATH} submit={t("confirm")} onDone={onDone}>
      <p>{t("scan")}</p>
      {/* eslint-disable-next-line @next/next/no-img-element -- drawn here, so there is nothing to optimise */}
      <img src={picture} alt={t("picture")} width={212} height={212} />
      <p>
        {t("key")} <code className="break-all">{new URL(uri).searchParams.get("secret")}</code>
      </p>
      <Field name="code" label={t("code")} inputMode="numeric" autoComplete="one-time-code" autoFocus />
    </RequestForm>
  );
}

export function SecondFactor({ initiallyOn }: { readonly initiallyOn: boolean }): ReactNode {
  const t = useTranslations("access.secondFactor");
  const [on, setOn] = useState(initiallyOn);
  const [enrolment, setEnrolment] = useState<Enrolment>();
  if (enrolment && !on) return <Scan uri={enrolment.uri} onDone={() => setOn(true)} />;
  return (
    <div className="space-y-3">
      <p role="status" className="font-medium">
        {t(on ? "on" : "off")}
      </p>
      {enrolment && <ShownOnce title={t("backup")} note={t("backupNote")} text={enrolment.backupCodes.join("\n")} />}
      <RequestForm<Enrolment>
        key={String(on)}
        method={on ? "DELETE" : "POST"}
        path={PATH}
        submit={t(on ? "remove" : "begin")}
        primary={false}
        onDone={(begun) => {
          setEnrolment(on ? undefined : begun);
          setOn(false);
        }}
      >
        <CurrentPassword label={t("password")} />
      </RequestForm>
    </div>
  );
}
