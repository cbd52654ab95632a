import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";
import { blockedWay } from "@/lib/retrieval/openings/openings";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";
import { OpeningSearch } from "./opening-search";

/** What would open a route that fails, or the shortest way where the route is a detour. */
export function Openings({ journey: { snapshot, trace } }: { readonly journey: CheckedJourney }): ReactNode {
  const [t, blocked] = [useTranslations("reach.openings"), blockedWay(snapshot, trace)];
  if (!blocked) return null;
  const question = JSON.stringify(trace.question);
  return (
    <section className="space-y-2">
      <h3 className="font-semibold">{t(blocked === trace ? "title" : "titleShortest")}</h3>
      <MessagesFor namespaces={["check", "reach"]}>
        <OpeningSearch key={question} question={question} />
      </MessagesFor>
    </section>
  );
}
