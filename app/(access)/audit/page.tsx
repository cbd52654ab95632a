import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { auditAddress } from "@/components/access/addresses";
import { AuditTable } from "@/components/access/audit-table";
import { NotAllowed } from "@/components/access/not-allowed";
import { auditQuestionSchema, mayReadAudit, readAudit } from "@/lib/access/audit-log";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.audit"))("title") };
}

export default async function Page({ searchParams }: { readonly searchParams: Promise<object> }): Promise<ReactNode> {
  const question = auditQuestionSchema.safeParse(await searchParams).data ?? notFound();
  const { q, cursor } = question;
  const actor = await actorOrSignIn(auditAddress({ q, cursor: cursor?.toString() }));
  if (!mayReadAudit(actor)) return <NotAllowed actor={actor} />;
  const t = await getTranslations("access.audit");
  const { items, total, nextCursor } = await readAudit((await servedRegister()).store, actor, question);
  return (
    <div className="page space-y-4">
      <h1>{t("title")}</h1>
      <p className="text-muted">{t("text", { role: actor.role })}</p>
      <form className="flex max-w-md items-end gap-2 print:hidden">
        <label className="flex-1 space-y-1">
          <span className="block font-medium">{t("filter")}</span>
          <input type="search" name="q" defaultValue={q} maxLength={254} className="field" />
        </label>
        <button className="button">{t("show")}</button>
      </form>
      <p>{t("total", { total })}</p>
      {items.length > 0 && <AuditTable entries={items} />}
      <p className="flex gap-5 print:hidden">
        {cursor && (
          <Link href={auditAddress({ q })} prefetch={false} className="link">
            {t("newest")}
          </Link>
        )}
        {nextCursor && (
          <Link href={auditAddress({ q, cursor: nextCursor })} prefetch={false} className="link">
            {t("older")}
          </Link>
        )}
      </p>
    </div>
  );
}
