import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { address, historyAddress } from "@/components/ui/addresses";
import { FoldedList } from "@/components/ui/folded-list";
import { dayWords, stateName } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { Release } from "@/lib/network/release";
import type { Absence } from "@/lib/retrieval/elements/other-dates";
import { holdingsOf, nameIn, type Holding, type Sought } from "@/lib/retrieval/elements/whereabouts";
import { servedRegister } from "@/lib/snapshot/served-register";
import { VersionList } from "./other-versions";
import { PageFrame, statesCrumb } from "./page-frame";
import { lineTitle } from "./place-words";
import type { View } from "./view-request";

function HoldingList({ holdings }: { readonly holdings: readonly Holding[] }): ReactNode {
  const items = holdings.map(({ release: { dataset, edition, effectiveFrom }, date }) => (
    <li key={edition}>
      {words("elements.absent.release", { dataset, edition, date: dayWords(effectiveFrom) })}{" "}
      <a href={address("", { edition, date })} className="link">
        {words("elements.validity.showOn", { date: dayWords(date) })}
      </a>
    </li>
  ));
  return (
    <section className="space-y-1">
      <h2>{words("elements.absent.releases", { count: holdings.length })}</h2>
      <FoldedList items={items} unfolded={3} />
    </section>
  );
}

async function titleOf({ kind, id }: Sought, name?: string, release?: Release): Promise<string> {
  if (kind === "state") return stateName(id);
  if (kind === "line") return lineTitle(id);
  return release ? nameIn(await servedRegister(), release, kind, id) : name || id;
}

/** Says that a view lacks something, and leads to where and when the register has it. What it never had is a 404. */
export async function absentPage(view: View, sought: Sought, absence: Absence): Promise<ReactNode> {
  const { snapshot, cited } = view;
  const { kind, id } = sought;
  const notValid = absence.status === "not-valid" ? absence : null;
  const hasDate = notValid?.versions.some(({ date }) => date);
  const holdings = hasDate ? [] : await holdingsOf(await servedRegister(), snapshot, sought);
  if (!notValid && holdings.length === 0) notFound();
  const name = await titleOf(sought, notValid?.name, holdings[0]?.release);
  const about = { name, date: dayWords(snapshot.date), edition: snapshot.edition };
  const hasHistory = kind === "point" || kind === "section";
  return (
    <PageFrame
      view={view}
      crumbs={[statesCrumb(cited)]}
      title={words(notValid ? "elements.validity.notOnDate" : "elements.absent.title", about)}
      summary={words(notValid ? "elements.validity.notOnDateText" : "elements.absent.text", about)}
      actions={hasHistory ? [{ name: words("elements.page.history"), href: historyAddress(kind, id, {}) }] : []}
    >
      {notValid && <VersionList versions={notValid.versions} cited={cited} ofLine={kind === "line"} />}
      {holdings.length > 0 && <HoldingList holdings={holdings} />}
    </PageFrame>
  );
}
