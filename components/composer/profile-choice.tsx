"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { RequestForm } from "@/components/access/request-form";
import { RECEIVER_PROFILES } from "@/lib/composition/profiles";
import type { Receiver } from "@/lib/operations/messages/requests";
import { MESSAGES_API } from "./addresses";

export function ProfileChoice({ receiver: { code, profile } }: { readonly receiver: Receiver }): ReactNode {
  const t = useTranslations("composer.rules");
  const names = useTranslations("composition.profiles");
  const router = useRouter();
  return (
    <RequestForm
      method="PUT"
      path={`${MESSAGES_API}/receivers/${code}`}
      body={(entered) => ({ profile: entered.profile })}
      submit={t("save")}
      confirmation={t("saved")}
      onDone={() => router.refresh()}
    >
      <fieldset>
        <legend className="font-medium">{t("choice", { code })}</legend>
        {RECEIVER_PROFILES.map((one) => (
          <label key={one} className="flex h-9 w-fit cursor-pointer items-center gap-2">
            <input type="radio" name="profile" value={one} defaultChecked={one === profile} className="size-4" />
            {names(one)}
          </label>
        ))}
      </fieldset>
    </RequestForm>
  );
}
