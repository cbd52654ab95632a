import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import { words } from "@/lib/language/words";
import { EXAMPLES } from "@/lib/retrieval/search/examples";
import { searchAddress } from "./addresses";

const CARD = "block h-full rounded border border-rule p-3 hover:border-accent hover:bg-accent-wash";

export function StartPage({ view }: { readonly view: View }): ReactNode {
  const { cited } = view;
  return (
    <PageFrame view={view} title={words("search.title")} summary={words("search.lead")}>
      <section className="space-y-3">
        <h2>{words("search.start.examples")}</h2>
        <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {EXAMPLES.map(({ name, search }) => (
            <li key={name}>
              <a href={searchAddress({ search, cited })} className={`${CARD} text-base text-accent`}>
                {words(`search.example.${name}`)}
              </a>
            </li>
          ))}
        </ul>
      </section>
      <section className="space-y-3">
        <h2>{words("search.start.kinds")}</h2>
        <ul className="grid grid-cols-2 gap-3 sm:grid-cols-3">
          {ELEMENT_KINDS.map((element) => (
            <li key={element}>
              <a href={searchAddress({ search: { element }, cited })} className={`${CARD} font-medium text-accent`}>
                {words(`search.all.${element}`)}
              </a>
            </li>
          ))}
        </ul>
      </section>
    </PageFrame>
  );
}
