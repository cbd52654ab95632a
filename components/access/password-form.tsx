"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CurrentPassword, NewPassword, useRepetitionCheck } from "./fields";
import { RequestForm } from "./request-form";

export function PasswordForm(): ReactNode {
  const t = useTranslations("access.password");
  return (
    <RequestForm
      method="PUT"
      path="/api/auth/password"
      check={useRepetitionCheck()}
      body={({ password, newPassword }) => ({ password, newPassword })}
      submit={t("submit")}
      primary={false}
      confirmation={t("changed")}
      onDone={(_result, form) => form.reset()}
    >
      <CurrentPassword label={t("current")} />
      <NewPassword />
    </RequestForm>
  );
}
