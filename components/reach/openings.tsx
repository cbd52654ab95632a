import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LazyFold } from "@/components/route-findings/on-demand";
import { MessagesFor } from "@/components/ui/messages-for";
import { blockedWay } from "@/lib/retrieval/openings/openings";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";
import { OpeningSearch } from "./opening-search";

/** What would open a route that fails, or the shortest way where the route is a detour. */
export function Openings({ journey: { snapshot, trace } }: { readonly journey: CheckedJourney }): ReactNode {
  const [t, blocked] = [useTranslations("reach.openings"), blockedWay(snapshot, trace)];
  if (!blocked) return null;
  const question = JSON.stringify(trace.question);
  const search = (
    <MessagesFor namespaces={["check", "reach"]}>
      <OpeningSearch key={question} question={question} />
    </MessagesFor>
  );
  // The train has a way, so this is a side question, and its search waits until it is asked.
  if (blocked !== trace)
    return (
      <LazyFold title={t("titleShortest")} className="border-b print:hidden">
        {search}
      </LazyFold>
    );
  return (
    <section className="space-y-2">
      <h3 className="font-semibold">{t("title")}</h3>
      {search}
    </section>
  );
}
