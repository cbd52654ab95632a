import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";
import { WatchButton } from "@/components/watches/watch-button";
import { words } from "@/lib/language/words";
import { routeQuery } from "@/lib/retrieval/routes/address";
import { pinnedQuestion, type CheckedJourney } from "@/lib/undertakings/check-journey";
import { companyOf } from "@/lib/undertakings/company";
import { SaveForm } from "./save-form";

/** What can be taken from a check: its report, and for an undertaking a saved copy and a watch. */
export function Keep({ journey }: { readonly journey: CheckedJourney }): ReactNode {
  const { found, places } = journey.answer;
  if (!found) return null;
  const route = pinnedQuestion(journey);
  const query = routeQuery(route).toString();
  const name = words("decisions.between", { from: places[0]?.name ?? "", to: places.at(-1)?.name ?? "" });
  return (
    <section aria-label={words("reports.keep.title")} className="space-y-2 print:hidden">
      <h3 className="font-semibold">{words("reports.keep.title")}</h3>
      <p className="text-muted">{words("reports.keep.text")}</p>
      <p className="flex flex-wrap gap-2">
        {(["pdf", "xlsx"] as const).map((format) => (
          <a key={format} href={`/api/v1/routes/report?${query}&format=${format}`} download className="button">
            {words(`reports.keep.${format}`)}
          </a>
        ))}
        <a href={`/briefing?${query}`} className="button">
          {words("briefing.link")}
        </a>
      </p>
      {companyOf(journey.actor) === null ? (
        <p className="text-xs text-muted">{words("reports.keep.needsAccount")}</p>
      ) : (
        <MessagesFor namespaces={["reports", "access"]}>
          <SaveForm key={query} route={route} name={name} />
        </MessagesFor>
      )}
      <WatchButton journey={journey} />
    </section>
  );
}
