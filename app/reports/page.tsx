import type { Metadata } from "next";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { ReportList } from "@/components/reports/report-list";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { listSavedReports } from "@/lib/undertakings/reports/saved-reports";

export const generateMetadata = (): Metadata => ({ title: words("reports.page.title") });

export default async function ReportsPage(): Promise<ReactNode> {
  const actor = await actorOrSignIn("/reports");
  const company = companyOf(actor);
  if (company === null) return <NotAllowed actor={actor} />;
  const reports = await listSavedReports((await servedRegister()).store, company);
  return (
    <div className="page space-y-4">
      <h1>{words("reports.page.title")}</h1>
      <p>{words("reports.page.text", { count: reports.length })}</p>
      {reports.length > 0 && <ReportList reports={reports} />}
      <p className="text-muted print:hidden">
        {words("reports.page.empty")}{" "}
        <a href="/route" className="link">
          {words("reports.page.toRoute")}
        </a>
      </p>
    </div>
  );
}
