"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";
import { useConventions } from "@/components/ui/conventions";
import { companyCodeIn } from "@/lib/operations/composer/message-of-form";
import type { Agency } from "@/lib/operations/messages/requests";
import { MESSAGES_API } from "./addresses";

export function Agents({
  company,
  agencies,
}: {
  readonly company: string;
  readonly agencies: readonly Agency[];
}): ReactNode {
  const t = useTranslations("composer.agents");
  const local = useConventions();
  const router = useRouter();
  const agents = agencies.filter((agency) => agency.company === company);
  const principals = agencies.filter(({ agent }) => agent === company).map((agency) => agency.company);
  return (
    <div className="space-y-4">
      {agents.length === 0 && <p className="text-muted">{t("none")}</p>}
      <ul className="divide-y divide-rule empty:hidden">
        {agents.map(({ agent, namedAt }) => (
          <li key={agent} className="flex items-center justify-between gap-3 py-2">
            <p className="font-medium">{t("agent", { agent, day: local.dayInWords(namedAt) })}</p>
            <RequestForm
              method="DELETE"
              path={`${MESSAGES_API}/agents/${agent}`}
              submit={t("remove", { agent })}
              primary={false}
              onDone={() => router.refresh()}
            />
          </li>
        ))}
      </ul>
      <RequestForm
        path={`${MESSAGES_API}/agents`}
        body={({ agent = "" }) => ({ agent: companyCodeIn(agent) })}
        check={({ agent = "" }) =>
          /^[0-9A-Z]{4}$/.test(companyCodeIn(agent)) ? null : { field: "agent", message: t("codeHint") }
        }
        submit={t("add")}
        primary={false}
        onDone={(_, form) => {
          form.reset();
          router.refresh();
        }}
      >
        <Field name="agent" label={t("code")} autoComplete="off" />
      </RequestForm>
      {principals.length > 0 && (
        <p>{t("principals", { count: principals.length, companies: local.both.format(principals) })}</p>
      )}
    </div>
  );
}
