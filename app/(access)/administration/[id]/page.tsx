import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { ChangeButton, GrantForm, NewLinkForm } from "@/components/access/account-forms";
import { grantWords, standingWords } from "@/components/access/account-words";
import { accountAddress, auditAddress } from "@/components/access/addresses";
import { NotAllowed } from "@/components/access/not-allowed";
import { Part } from "@/components/access/part";
import { TokenList } from "@/components/access/tokens";
import { readAccount } from "@/lib/access/accounts";
import { mayAdminister } from "@/lib/access/permissions";
import { listTokens } from "@/lib/access/tokens";
import { servedRegister } from "@/lib/snapshot/served-register";
import { scopesOf } from "../scopes";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.administration"))("account") };
}

export default async function Page({ params }: { readonly params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const actor = await actorOrSignIn(accountAddress(id));
  if (!mayAdminister(actor)) return <NotAllowed actor={actor} />;
  const [t, register] = [await getTranslations("access.administration"), await servedRegister()];
  const account = (await readAccount(register.store, { id })) ?? notFound();
  const { email, disabled } = account;
  return (
    <div className="page max-w-4xl">
      <div className="space-y-1 pb-6">
        <Link href="/administration" prefetch={false} className="link inline-block">
          {t("all")}
        </Link>
        <h1 className="wrap-anywhere">{email}</h1>
        <p>
          {grantWords(account)} · {standingWords(account)}
        </p>
        <Link href={auditAddress({ q: email })} prefetch={false} className="link inline-block">
          {t("inAudit")}
        </Link>
      </div>
      <Part title={t("role")} text={t("roleText")}>
        <GrantForm account={account} scopes={await scopesOf(register, account.state)} />
      </Part>
      {!disabled && (
        <Part title={t("link")} text={t("linkText")}>
          <NewLinkForm account={account} />
        </Part>
      )}
      {account.secondFactor && (
        <Part title={t("secondFactor")} text={t("secondFactorText")}>
          <ChangeButton id={id} change={{ removeSecondFactor: true }} label={t("removeSecondFactor")} />
        </Part>
      )}
      <Part title={t("tokens")} text={t("tokensText")}>
        <TokenList tokens={await listTokens(register.store, id)} />
      </Part>
      <Part title={t("access")} text={t("accessText")}>
        <ChangeButton id={id} change={{ disabled: !disabled }} label={t(disabled ? "enable" : "disable")} />
      </Part>
    </div>
  );
}
