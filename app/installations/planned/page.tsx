import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { InstallationAnswer } from "@/components/installations/installation-answer";
import { PlanForm } from "@/components/installations/plan-form";
import { ProblemList } from "@/components/installations/problem-list";
import { Ways } from "@/components/installations/ways";
import { MessagesFor } from "@/components/ui/messages-for";
import { TakeAway } from "@/components/ui/take-away";
import { fieldProblems } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { citationOf } from "@/lib/retrieval/citation";
import { checkPlan, planQuerySchema } from "@/lib/retrieval/interfaces/planned";
import { installationSummary } from "@/lib/retrieval/interfaces/report";

export const generateMetadata = (): Metadata => ({ title: words("installations.planned.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const { snapshot, cited } = view;
  const { data: query = {}, error } = planQuerySchema.safeParse(await fieldsOf(searchParams));
  const { plan, problems, installation } = checkPlan(snapshot, query);
  return (
    <PageFrame
      view={view}
      title={installation?.name ?? words("installations.planned.title")}
      summary={installation ? installationSummary(installation) : words("installations.planned.start")}
    >
      <div className="space-y-4">
        <Ways current="planned" cited={cited} />
        <ProblemList problems={error ? fieldProblems(error) : problems} />
        <p className="text-muted">{words("installations.planned.private")}</p>
        <div className="print:hidden">
          <details
            key={JSON.stringify(query)}
            open={!installation || !query.values}
            className="open:space-y-3 rounded border border-rule p-3"
          >
            <summary className="font-semibold">
              {words("installations.planned.form", { count: Object.keys(plan.values).length })}
            </summary>
            <MessagesFor namespaces={["installations", "editing", "elements"]}>
              <PlanForm plan={plan} cited={cited} />
            </MessagesFor>
          </details>
        </div>
        {installation && (
          <TakeAway
            page="/installations/planned"
            route="/api/v1/installations/planned"
            query={query}
            citation={citationOf(snapshot)}
          />
        )}
      </div>
      {installation && <InstallationAnswer installation={installation} cited={cited} />}
    </PageFrame>
  );
}
