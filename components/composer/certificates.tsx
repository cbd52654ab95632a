"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { use, type ReactNode } from "react";
import { Field } from "@/components/access/fields";
import { FormContext, RequestForm } from "@/components/access/request-form";
import { useConventions } from "@/components/ui/conventions";
import type { RegisteredCertificate } from "@/lib/operations/messages/requests";
import { MESSAGES_API } from "./addresses";
import { CONTROL } from "./fields";

function CertificateField(): ReactNode {
  const t = useTranslations("composer.certificates");
  const form = use(FormContext);
  const id = `${form.id}certificate`;
  const problem = form.problems.find(({ field }) => field === "certificate");
  return (
    <div className="space-y-1">
      <label htmlFor={id} className="block font-medium">
        {t("certificate")}
      </label>
      <div id={`${id}-notes`}>
        <p className="text-muted">{t("certificateHint")}</p>
        {problem && <p className="font-medium text-fail">{problem.message}</p>}
      </div>
      <textarea
        id={id}
        name="certificate"
        required
        rows={4}
        spellCheck={false}
        aria-describedby={`${id}-notes`}
        aria-invalid={Boolean(problem)}
        className={`${CONTROL} h-auto py-1.5 font-mono`}
      />
    </div>
  );
}

interface Props {
  readonly certificates: readonly RegisteredCertificate[];
  readonly now: string;
}

export function Certificates({ certificates, now }: Props): ReactNode {
  const t = useTranslations("composer.certificates");
  const local = useConventions();
  const router = useRouter();
  return (
    <div className="space-y-4">
      {certificates.length === 0 && <p className="text-muted">{t("none")}</p>}
      <ul className="divide-y divide-rule empty:hidden">
        {certificates.map(({ fingerprint, name, subject, validTo }) => (
          <li key={fingerprint} className="flex items-start justify-between gap-3 py-2">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-medium">{name}</p>
              {subject && <p>{subject}</p>}
              {validTo && (
                <p className={validTo < now ? "font-medium text-fail" : undefined}>
                  {t(validTo < now ? "expired" : "validTo", { day: local.dayInWords(validTo) })}
                </p>
              )}
              <p className="text-xs text-muted">{t("fingerprint", { fingerprint })}</p>
            </div>
            <RequestForm
              method="DELETE"
              path={`${MESSAGES_API}/certificates/${fingerprint}`}
              submit={t("remove")}
              primary={false}
              onDone={() => router.refresh()}
            />
          </li>
        ))}
      </ul>
      <RequestForm
        path={`${MESSAGES_API}/certificates`}
        check={({ certificate }) =>
          certificate?.includes("PRIVATE KEY") ? { field: "certificate", message: t("privateKey") } : null
        }
        submit={t("add")}
        primary={false}
        onDone={(_, form) => {
          form.reset();
          router.refresh();
        }}
      >
        <Field name="name" label={t("name")} maxLength={100} autoComplete="off" />
        <CertificateField />
      </RequestForm>
    </div>
  );
}
