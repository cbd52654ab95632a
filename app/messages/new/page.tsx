import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { MESSAGE_PAGES } from "@/components/composer/addresses";
import { Editor } from "@/components/composer/editor";
import { MessagePage } from "@/components/composer/message-page";
import { NotForYou } from "@/components/composer/not-for-you";
import type { PageProps } from "@/components/elements/view-request";
import { address } from "@/components/ui/addresses";
import { dayWords } from "@/lib/language/local";
import { deskOf } from "@/lib/operations/composer/desk";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { pageQuerySchema } from "../page-query";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("composer.pages"))("editor") };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("composer");
  const actor = await currentActor();
  const query = await searchParams;
  const company = companyOf(actor);
  if (!actor || company === null) return <NotForYou actor={actor} path={address(MESSAGE_PAGES.editor, query)} />;

  const { test, ...model } = pageQuerySchema.parse(query);
  const desk = (await deskOf(await servedRegister(), { ...actor, company }, model)) ?? notFound();
  const { changes, trainNumber: number, day } = desk.start;
  return (
    <MessagePage
      page="editor"
      title={changes ? t("editor.changeTitle", { number, day: dayWords(day) }) : t("pages.editor")}
      text={t(changes ? "editor.changeText" : model.copy ? "editor.copyText" : "editor.text", { company })}
    >
      <Editor desk={desk} startsInTest={test} />
    </MessagePage>
  );
}
