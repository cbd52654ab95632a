import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { grantWords } from "@/components/access/account-words";
import { Part } from "@/components/access/part";
import { PasswordForm } from "@/components/access/password-form";
import { SecondFactor } from "@/components/access/second-factor";
import { OwnTokens } from "@/components/access/tokens";
import { listTokens } from "@/lib/access/tokens";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.menu"))("account") };
}

export default async function Page(): Promise<ReactNode> {
  const [t, account] = [await getTranslations("access"), await actorOrSignIn("/account")];
  const tokens = await listTokens((await servedRegister()).store, account.id);
  return (
    <div className="page max-w-4xl">
      <div className="space-y-1 pb-6">
        <h1>{t("menu.account")}</h1>
        <p className="wrap-anywhere">
          {account.email} · {grantWords(account)}
        </p>
        <p className="text-muted">{t(`roleDoes.${account.role}`)}</p>
      </div>
      <Part title={t("form.password")} text={t("password.text")}>
        {account.hasPassword ? <PasswordForm /> : <p>{t("password.none")}</p>}
      </Part>
      {account.hasPassword && (
        <Part title={t("secondFactor.title")} text={t("secondFactor.text")}>
          <SecondFactor initiallyOn={account.secondFactor} />
        </Part>
      )}
      <Part title={t("tokens.title")} text={t("tokens.text")}>
        <OwnTokens tokens={tokens} />
      </Part>
    </div>
  );
}
