import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { draftOfPage } from "@/app/drafts/draft-of-page";
import { draftAddress } from "@/components/drafts/addresses";
import { NoticePage } from "@/components/ui/notice-page";
import { deskOf, type Desk } from "@/lib/retrieval/editing/desk";

export interface EditPageProps<Param extends string = never> {
  readonly params: Promise<Record<"id" | Param, string>>;
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export const titled =
  (key: "find.title" | "many.title" | "page.title" | "renew.title") => async (): Promise<Metadata> => ({
    title: (await getTranslations("editing"))(key),
  });

export async function EditNotice({
  about,
  href,
}: {
  readonly about: "locked" | "missing";
  readonly href: string;
}): Promise<ReactNode> {
  const t = await getTranslations(`editing.${about}`);
  return (
    <NoticePage title={t("title")} text={t("text")}>
      <a href={href} className="link">
        {t("back")}
      </a>
    </NoticePage>
  );
}

/** The page, for someone who may edit this draft now. */
export async function atDesk(id: string, page: (desk: Desk) => ReactNode): Promise<ReactNode> {
  const desk = await deskOf(await draftOfPage(id));
  return desk ? page(desk) : <EditNotice about="locked" href={draftAddress(id)} />;
}
