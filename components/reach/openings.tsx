import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { kilometres } from "@/lib/language/words";
import { blockedWay, openingsOf } from "@/lib/retrieval/openings/openings";
import { routeQuery } from "@/lib/retrieval/routes/address";
import type { Trace } from "@/lib/retrieval/routes/trace";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";
import { OpeningCard } from "./opening-card";

interface Props {
  readonly journey: CheckedJourney;
}

async function Found({
  journey: { snapshot, trace },
  blocked,
}: Props & { readonly blocked: Trace }): Promise<ReactNode> {
  const { openings, savesMetres } = await openingsOf(snapshot, trace, blocked);
  const saves = savesMetres > 0 ? kilometres(savesMetres) : null;
  return openings.map((opening, index) => (
    <OpeningCard key={index} opening={opening} withoutOwnPower={index > 0} saves={index === 0 ? saves : null} />
  ));
}

/** What would open a route that fails, or the shortest way where the route is a detour. It follows the rest of the page. */
export function Openings({ journey }: Props): ReactNode {
  const [t, { snapshot, trace }] = [useTranslations("reach.openings"), journey];
  const blocked = blockedWay(snapshot, trace);
  if (!blocked) return null;
  return (
    <section className="space-y-2">
      <h3 className="font-semibold">{t(blocked === trace ? "title" : "titleShortest")}</h3>
      <Suspense key={routeQuery(trace.question).toString()} fallback={<p className="text-muted">{t("searching")}</p>}>
        <Found {...{ journey, blocked }} />
      </Suspense>
    </section>
  );
}
