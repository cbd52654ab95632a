import type { Metadata } from "next";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { DecisionCard } from "@/components/route-findings/decision-card";
import { MessagesFor } from "@/components/ui/messages-for";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { listDecisions } from "@/lib/undertakings/decisions/ledger";

export const generateMetadata = (): Metadata => ({ title: words("decisions.page.title") });

export default async function DecisionsPage(): Promise<ReactNode> {
  const actor = await actorOrSignIn("/decisions");
  const company = companyOf(actor);
  if (company === null) return <NotAllowed actor={actor} />;
  const decisions = await listDecisions((await servedRegister()).store, company);
  const parts = groupBy(decisions, ({ withdrawnAt }) => (withdrawnAt ? "withdrawnTitle" : "standing"));
  return (
    <MessagesFor namespaces={["access"]}>
      <div className="page max-w-4xl space-y-4">
        <h1>{words("decisions.page.title")}</h1>
        <p>{words("decisions.page.text", { count: parts.get("standing")?.length ?? 0 })}</p>
        <p className="text-muted print:hidden">
          {words("decisions.page.empty")}{" "}
          <a href="/route" className="link">
            {words("decisions.page.toRoute")}
          </a>
        </p>
        {(["standing", "withdrawnTitle"] as const)
          .filter((part) => parts.has(part))
          .map((part) => (
            <section key={part} aria-label={words(`decisions.page.${part}`)} className="space-y-3">
              <h2>{words(`decisions.page.${part}`)}</h2>
              {parts.get(part)?.map((decision) => (
                <DecisionCard key={decision.id} decision={decision} />
              ))}
            </section>
          ))}
      </div>
    </MessagesFor>
  );
}
