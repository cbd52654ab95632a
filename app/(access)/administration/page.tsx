import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import Link from "next/link";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { InviteForm } from "@/components/access/account-forms";
import { grantWords, standingWords } from "@/components/access/account-words";
import { accountAddress } from "@/components/access/addresses";
import { NotAllowed } from "@/components/access/not-allowed";
import { MANAGE_ADDRESS } from "@/components/drafts/addresses";
import { DataTable } from "@/components/ui/data-table";
import { listAccounts } from "@/lib/access/accounts";
import { mayAdminister } from "@/lib/access/permissions";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { scopesOf } from "./scopes";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.administration"))("title") };
}

export default async function Page(): Promise<ReactNode> {
  const actor = await actorOrSignIn("/administration");
  if (!mayAdminister(actor)) return <NotAllowed actor={actor} />;
  const [t, register] = [await getTranslations("access.administration"), await servedRegister()];
  const accounts = await listAccounts(register.store);
  return (
    <div className="page space-y-4">
      <div className="flex flex-wrap items-baseline justify-between gap-x-6">
        <h1>{t("title")}</h1>
        <a href={MANAGE_ADDRESS} className="link">
          {words("manage.stateSettings")}
        </a>
      </div>
      <div className="grid items-start gap-8 lg:grid-cols-[1fr_22rem]">
        <DataTable label={t("title")} columns={[t("account"), t("role"), t("signsIn")]} rows={accounts.length}>
          <tbody>
            {accounts.map((account) => (
              <tr key={account.id}>
                <th scope="row" className="wrap-anywhere">
                  <Link href={accountAddress(account.id)} prefetch={false} className="link">
                    {account.email}
                  </Link>
                </th>
                <td>{grantWords(account)}</td>
                <td className={account.disabled ? "font-medium text-fail" : undefined}>{standingWords(account)}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
        <section aria-label={t("invite")} className="max-w-md min-w-0 space-y-3 rounded border border-rule p-4">
          <h2>{t("invite")}</h2>
          <InviteForm scopes={await scopesOf(register)} />
        </section>
      </div>
    </div>
  );
}
