import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { EnvelopeAnswer } from "@/components/design/envelope-answer";
import { ScopeForm } from "@/components/design/scope-form";
import { VehiclePart } from "@/components/design/vehicle-part";
import { PageFrame } from "@/components/elements/page-frame";
import { BadCitationPage, viewOf, type PageProps } from "@/components/elements/view-request";
import { ProblemList } from "@/components/installations/problem-list";
import { TakeAway } from "@/components/ui/take-away";
import { words } from "@/lib/language/words";
import { citationOf } from "@/lib/retrieval/citation";
import { envelopeAt } from "@/lib/retrieval/envelopes/addressed";
import { envelopeSummary } from "@/lib/retrieval/envelopes/envelope-words";
import { envelopeAddressSchema } from "@/lib/retrieval/envelopes/question";
import { companyOf } from "@/lib/undertakings/company";

export const generateMetadata = (): Metadata => ({ title: words("design.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const [query, actor] = [envelopeAddressSchema.parse(await searchParams), await currentActor()];
  const { question, envelope, problems } = await envelopeAt(view.snapshot, query);
  const found = envelope && envelope.sections > 0 ? envelope : null;
  return (
    <PageFrame
      view={view}
      title={envelope ? words("design.titleOf", { name: envelope.name }) : words("design.question")}
      summary={envelope ? envelopeSummary(envelope) : words("design.intro")}
      actions={found ? [{ name: words("design.vehicle.open"), href: "#vehicle" }] : []}
    >
      <div className="space-y-4">
        <ProblemList problems={problems} />
        <div className="print:hidden">
          <details key={JSON.stringify(query)} open={!found} className="open:space-y-3 rounded border border-rule p-3">
            <summary className="font-semibold">{words("design.choose.title")}</summary>
            <ScopeForm view={view} query={query} question={question} />
          </details>
        </div>
        {found && (
          <TakeAway page="/design" route="/api/v1/envelopes" query={query} citation={citationOf(view.snapshot)} />
        )}
      </div>
      {found && question && (
        <>
          <EnvelopeAnswer envelope={found} view={view} />
          <VehiclePart
            envelope={found}
            coverage={question.coverage}
            query={query}
            keepsFleet={actor !== null && companyOf(actor) !== null}
            cited={view.cited}
          />
        </>
      )}
    </PageFrame>
  );
}
