"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Grant } from "@/lib/access/grant";
import { ROLES } from "@/lib/access/permissions";
import { Choice, Field } from "./fields";
import type { Entered } from "./request-form";

/** What the register has, to choose from. */
export interface Scopes {
  readonly datasets: readonly string[];
  readonly states: readonly { readonly code: string; readonly name: string }[];
}

export const grantEntered = ({ role, datasets = "", state, company }: Entered): object => ({
  role,
  datasets: datasets.split(/[\s,;]+/).filter(Boolean),
  state,
  company,
});

export function GrantFields({ grant, scopes }: { readonly grant?: Grant; readonly scopes: Scopes }): ReactNode {
  const t = useTranslations("access");
  const [role, setRole] = useState(grant?.role ?? "editor");
  return (
    <>
      <Choice
        name="role"
        label={t("grant.role")}
        hint={t(`roleDoes.${role}`)}
        value={role}
        onChange={({ target }) => setRole(ROLES.find((name) => name === target.value) ?? role)}
      >
        {ROLES.map((name) => (
          <option key={name} value={name}>
            {t(`role.${name}`)}
          </option>
        ))}
      </Choice>
      {role === "editor" && (
        <Field
          name="datasets"
          label={t("grant.datasets")}
          hint={t("grant.datasetsHint")}
          defaultValue={grant?.datasets.join(", ")}
          list="known-datasets"
          autoComplete="off"
        />
      )}
      <datalist id="known-datasets">
        {scopes.datasets.map((id) => (
          <option key={id} value={id} />
        ))}
      </datalist>
      {role === "approver" && (
        <Choice name="state" label={t("grant.state")} defaultValue={grant?.state ?? ""}>
          <option value="">{t("grant.chooseState")}</option>
          {scopes.states.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </Choice>
      )}
      {role === "undertaking" && (
        <Field name="company" label={t("grant.company")} defaultValue={grant?.company ?? ""} required={false} />
      )}
    </>
  );
}
