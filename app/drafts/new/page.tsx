import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { draftAddress, MANAGE_ADDRESS, newDraftAddress } from "@/components/drafts/addresses";
import { ByWhom } from "@/components/drafts/edit-list";
import { Notice } from "@/components/drafts/notice";
import { WaysIn } from "@/components/drafts/ways-in";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { FoldedList } from "@/components/ui/folded-list";
import { MessagesFor } from "@/components/ui/messages-for";
import { dayWords } from "@/lib/language/local";
import { isoDate } from "@/lib/network/validity";
import { datasetStart } from "@/lib/retrieval/drafts/dataset-start";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const [t, { dataset = "" }] = [await getTranslations("drafts.new"), await fieldsOf(searchParams)];
  return { title: t("title", { dataset }) };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const [t, { dataset }] = [await getTranslations("drafts"), await fieldsOf(searchParams)];
  if (!dataset) redirect(MANAGE_ADDRESS);
  const actor = await actorOrSignIn(newDraftAddress(dataset));
  const start = await datasetStart(await servedRegister(), actor, dataset);
  if (!start) return <NotAllowed actor={actor} />;
  const [last, ...earlier] = start.releases.map(({ edition, effectiveFrom, counts: { points, sections } }) => ({
    edition,
    name: t("new.release", { edition, date: dayWords(effectiveFrom), points, sections }),
  }));
  const planned = start.releases.find(({ effectiveFrom }) => effectiveFrom > isoDate(new Date()));

  return (
    <div className="page space-y-5 wrap-break-word">
      <header className="space-y-2">
        <Breadcrumbs crumbs={[{ name: t("start"), href: MANAGE_ADDRESS }]} />
        <h1>{t("new.title", { dataset })}</h1>
        <p className="text-base">{t("new.text")}</p>
        <p className="text-muted">{last ? t("new.last", { release: last.name }) : t("new.none")}</p>
      </header>
      {planned && (
        <Notice tone="plain" title={t("new.planned", { date: dayWords(planned.effectiveFrom) })}>
          <p>{t("new.plannedText")}</p>
        </Notice>
      )}
      {start.drafts.length > 0 && (
        <Notice tone="plain" title={t("new.drafts", { count: start.drafts.length })}>
          <FoldedList
            unfolded={3}
            items={start.drafts.map(({ id, status, source, createdBy, updatedAt }) => (
              <li key={id}>
                <a href={draftAddress(id)} className="link">
                  {source === null ? t("new.continue") : t("new.continueFile", { source })}
                </a>{" "}
                · {t(`status.${status}`)}
                <ByWhom by={createdBy} at={updatedAt} />
              </li>
            ))}
          />
        </Notice>
      )}
      <MessagesFor namespaces={["drafts"]}>
        <WaysIn dataset={dataset} published={last !== undefined} earlier={earlier} />
      </MessagesFor>
    </div>
  );
}
