import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { findDraft } from "@/app/drafts/draft-of-page";
import { MANAGE_ADDRESS } from "@/components/drafts/addresses";
import { DraftHeader } from "@/components/drafts/draft-header";
import { MessagesFor } from "@/components/ui/messages-for";
import { NoticePage } from "@/components/ui/notice-page";

interface Props {
  readonly params: Promise<{ id: string }>;
  readonly children: ReactNode;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const [t, found] = [await getTranslations("drafts"), await findDraft((await params).id)];
  const title = found ? t("title", { dataset: found.view.dataset }) : t("missing.title");
  return { title: { default: title, template: `%s · ${title}` } };
}

export default async function DraftLayout({ params, children }: Props): Promise<ReactNode> {
  const [t, found] = [await getTranslations("drafts"), await findDraft((await params).id)];
  if (!found)
    return (
      <NoticePage title={t("missing.title")} text={t("missing.text")}>
        <a href={MANAGE_ADDRESS} className="link">
          {t("toStart")}
        </a>
      </NoticePage>
    );
  return (
    <MessagesFor namespaces={["drafts", "editing", "elements", "changes"]}>
      <DraftHeader view={found.view} />
      {children}
    </MessagesFor>
  );
}
