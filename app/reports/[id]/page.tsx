import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { ConfirmedStep } from "@/components/reports/confirmed-step";
import { BlockView } from "@/components/reports/document-view";
import { MessagesFor } from "@/components/ui/messages-for";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { reportDocument } from "@/lib/undertakings/reports/report-document";
import { readSavedReport } from "@/lib/undertakings/reports/saved-reports";
import { changesSince } from "@/lib/undertakings/reports/since-saved";

export const generateMetadata = (): Metadata => ({ title: words("reports.document.title") });

export default async function ReportPage({ params }: { readonly params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [actor, register] = [await actorOrSignIn(`/reports/${id}`), await servedRegister()];
  const company = companyOf(actor);
  if (company === null) return <NotAllowed actor={actor} />;
  const { name, savedAt, savedBy, report } = (await readSavedReport(register.store, company, id)) ?? notFound();
  const { blocks } = await reportDocument(report);
  const changes = await changesSince(register, company, report);
  return (
    <div className="page max-w-4xl space-y-3 wrap-anywhere">
      <Link href="/reports" prefetch={false} className="link inline-block print:hidden">
        {words("reports.page.title")}
      </Link>
      <h1>{name}</h1>
      <p>
        {words("reports.page.kept", { date: savedAt.slice(0, 10), email: savedBy })}{" "}
        <span className="font-medium text-condition">{changes.join(" ")}</span>
      </p>
      <p className="flex flex-wrap gap-2 print:hidden">
        {(["pdf", "xlsx"] as const).map((format) => (
          <a key={format} href={`/api/v1/reports/${id}?format=${format}`} download className="button">
            {words(`reports.keep.${format}`)}
          </a>
        ))}
        <a href={`/route?${report.query}`} className="button button-primary">
          {words("reports.page.checkToday")}
        </a>
      </p>
      {blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
      <MessagesFor namespaces={["access"]}>
        <ConfirmedStep
          method="DELETE"
          path={`/api/v1/reports/${id}`}
          title={words("reports.page.delete")}
          warning={words("reports.page.deleteText")}
          submit={words("reports.page.deleteSubmit")}
          next="/reports"
        />
      </MessagesFor>
    </div>
  );
}
