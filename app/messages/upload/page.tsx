import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { MESSAGE_PAGES, MESSAGES_API } from "@/components/composer/addresses";
import { MessagePage } from "@/components/composer/message-page";
import { NotForYou } from "@/components/composer/not-for-you";
import { UploadForm } from "@/components/composer/upload-form";
import type { PageProps } from "@/components/elements/view-request";
import { address } from "@/components/ui/addresses";
import { MESSAGE_KINDS } from "@/lib/composition/codes";
import { companyOf } from "@/lib/undertakings/company";
import { pageQuerySchema } from "../page-query";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("composer.pages"))("upload") };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("composer");
  const actor = await currentActor();
  const query = await searchParams;
  if (companyOf(actor) === null) return <NotForYou actor={actor} path={address(MESSAGE_PAGES.upload, query)} />;
  return (
    <MessagePage page="upload" title={t("pages.upload")} text={t("upload.text")}>
      <div className="grid gap-x-10 gap-y-6 lg:grid-cols-[minmax(0,1fr)_18rem]">
        <UploadForm startsInTest={pageQuerySchema.parse(query).test} />
        <section aria-labelledby="template" className="space-y-2 print:hidden">
          <h2 id="template">{t("template.title")}</h2>
          <p className="text-muted">{t("template.text")}</p>
          {MESSAGE_KINDS.map((kind) => (
            <a key={kind} href={address(`${MESSAGES_API}/template`, { kind })} className="link block w-fit py-1">
              {t(`template.${kind}`)}
            </a>
          ))}
          <p className="text-muted">{t("template.fromEditor")}</p>
        </section>
      </div>
    </MessagePage>
  );
}
