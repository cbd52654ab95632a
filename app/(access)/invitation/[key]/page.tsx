import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import Link from "next/link";
import type { ReactNode } from "react";
import { invitedTo } from "@/app/api/auth/invited";
import { grantWords } from "@/components/access/account-words";
import { InvitationForm } from "@/components/access/invitation-form";
import { NoticePage } from "@/components/ui/notice-page";
import { providerOf } from "@/lib/access/realm";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.invitation"))("title"), referrer: "strict-origin" };
}

export default async function Page({ params }: { readonly params: Promise<{ key: string }> }): Promise<ReactNode> {
  const [t, { key }] = [await getTranslations("access"), await params];
  const invitation = await invitedTo(key);
  const signIn = (label: string): ReactNode => (
    <Link href="/sign-in" prefetch={false} className="link">
      {label}
    </Link>
  );
  if (!invitation) {
    return (
      <NoticePage title={t("invitation.dead")} text={t("refusal.dead-link")}>
        {signIn(t("signIn.title"))}
      </NoticePage>
    );
  }
  const [{ account, realm }, provider] = [invitation, providerOf(invitation.realm)?.name];
  return (
    <div className="page max-w-sm space-y-5 py-10">
      <h1>{t(account ? "invitation.title" : "invitation.first")}</h1>
      <p>{account ? t("invitation.text", { grant: grantWords(account) }) : t("invitation.firstText")}</p>
      {realm !== (await servedRegister()) && <p className="font-medium">{t("invitation.endsDemonstration")}</p>}
      <InvitationForm linkKey={key} email={account?.email} />
      {account && provider && <p>{signIn(t("invitation.orProvider", { provider }))}</p>}
    </div>
  );
}
