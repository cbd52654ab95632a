import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { Part } from "@/components/access/part";
import { MESSAGE_PAGES } from "@/components/composer/addresses";
import { Agents } from "@/components/composer/agents";
import { Certificates } from "@/components/composer/certificates";
import { MessagePage } from "@/components/composer/message-page";
import { NotForYou } from "@/components/composer/not-for-you";
import { ProfileChoice } from "@/components/composer/profile-choice";
import { ProfileDemands } from "@/components/composer/profile-demands";
import { ServiceList } from "@/components/composer/service-list";
import { portalOrigin } from "@/lib/access/caller";
import { serviceAddresses } from "@/lib/operations/composer/service-addresses";
import { listAgencies } from "@/lib/operations/messages/agents";
import { listCertificates } from "@/lib/operations/messages/certificates";
import { listReceivers } from "@/lib/operations/messages/receivers";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("composer.pages"))("settings") };
}

export default async function Page(): Promise<ReactNode> {
  const t = await getTranslations("composer");
  const actor = await currentActor();
  const { store } = await servedRegister();
  const company = companyOf(actor);
  if (!actor || (company === null && actor.role !== "editor"))
    return <NotForYou actor={actor} path={MESSAGE_PAGES.settings} />;
  const receivers = await listReceivers(store, actor);

  if (company === null) {
    const own = receivers.filter(({ mayChange }) => mayChange);
    return (
      <MessagePage
        page="settings"
        pages={["settings"]}
        title={t("pages.settings")}
        text={t("rules.text", { count: own.length })}
      >
        <div className="grid gap-6 md:grid-cols-2">
          {own.map((receiver) => (
            <ProfileChoice key={receiver.code} receiver={receiver} />
          ))}
        </div>
        <ProfileDemands receivers={receivers} />
      </MessagePage>
    );
  }
  return (
    <MessagePage page="settings" title={t("pages.settings")} text={t("services.introduction", { company })}>
      <div>
        <Part title={t("agents.title")} text={t("agents.text")}>
          <Agents company={company} agencies={await listAgencies(store, company)} />
        </Part>
        <Part title={t("services.title")} text={t("services.text")}>
          <ServiceList addresses={serviceAddresses(portalOrigin(await headers()))} />
        </Part>
        <Part title={t("certificates.title")} text={t("certificates.text")}>
          <Certificates certificates={await listCertificates(store, company)} now={new Date().toISOString()} />
        </Part>
        <ProfileDemands receivers={receivers} />
      </div>
    </MessagePage>
  );
}
