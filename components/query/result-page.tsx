import type { ReactNode } from "react";
import { designAddress } from "@/components/design/addresses";
import { Caution } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { operatorsTiles } from "@/components/map/tiles";
import { address } from "@/components/ui/addresses";
import { AsOfForm } from "@/components/ui/as-of-form";
import { MessagesFor } from "@/components/ui/messages-for";
import { TakeAway } from "@/components/ui/take-away";
import { REPORT_FORMATS } from "@/lib/formats/report/report";
import { words } from "@/lib/language/words";
import { citationOf } from "@/lib/retrieval/citation";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { builderView } from "@/lib/retrieval/search/builder-view";
import { prepareColumns } from "@/lib/retrieval/search/columns";
import { foundOnMap } from "@/lib/retrieval/search/found-on-map";
import { fieldsShown, layoutOf } from "@/lib/retrieval/search/layout";
import { lengthsOf } from "@/lib/retrieval/search/lengths";
import { Matching } from "@/lib/retrieval/search/matching";
import type { SearchAddress } from "@/lib/retrieval/search/requests";
import { lapsedAmong, rowsInOrder } from "@/lib/retrieval/search/results";
import { sentenceOf } from "@/lib/retrieval/search/sentence";
import { searchQuery } from "@/lib/retrieval/search/terms";
import { summaryWords } from "@/lib/retrieval/search/wording";
import { queryOfShown } from "./addresses";
import { Builder } from "./builder";
import { ResultMap } from "./result-map";
import { ResultTable } from "./result-table";
import { Pending, ShownSearch } from "./shown-search";

const ROUTE = "/api/v1/search";

interface Props {
  readonly view: View;
  readonly asked: SearchAddress;
}

export async function ResultPage({ view: { snapshot, cited }, asked }: Props): Promise<ReactNode> {
  const matching = await Matching.of(snapshot, asked.search);
  const builder = await builderView(matching);
  const { search } = builder;
  const shown = { search, cited, columns: asked.columns, sort: asked.sort ?? "name", limit: asked.limit };
  const layout = layoutOf(search, shown);
  await prepareColumns(snapshot, fieldsShown(layout));
  const rows = rowsInOrder(matching, layout);
  const [undecided, lapsed, citation] = [matching.countUndecided(), lapsedAmong(matching), citationOf(snapshot)];
  const { edition, date } = citation;

  return (
    <MessagesFor namespaces={["search", "map"]}>
      <ShownSearch shown={shown}>
        <div className="page grid max-w-[100rem] grid-cols-1 gap-x-8 gap-y-5 wrap-break-word lg:grid-cols-[23rem_minmax(0,1fr)] lg:grid-rows-[auto_auto_1fr] print:block print:space-y-4">
          <header className="flex flex-wrap items-end justify-between gap-x-8 gap-y-3 lg:col-span-2">
            <div className="flex flex-wrap items-baseline gap-x-4">
              <h1>{words("search.title")}</h1>
              <a href={address("/search", { ...cited })} className="link print:hidden">
                {words("search.start.again")}
              </a>
            </div>
            <AsOfForm edition={edition} date={date} />
          </header>
          <Pending className="space-y-2 lg:col-start-2">
            <div role="status" className="space-y-1">
              <p className="text-xl font-semibold">{summaryWords(search.element, rows.length, lengthsOf(matching))}</p>
              <p className="text-base">{sentenceOf(search, matching.criteria)}</p>
              {undecided > 0 && (
                <p className="text-unknown">{words("search.summary.undecided", { count: undecided })}</p>
              )}
              {rows.length === 0 && <p className="text-muted">{words("search.summary.nothing")}</p>}
            </div>
            {lapsed.length > 0 && <Caution>{words("search.summary.lapsed", { datasets: lapsed.join(", ") })}</Caution>}
            <div className="flex flex-wrap items-center justify-between gap-2 pt-1">
              <TakeAway page="/search" route={ROUTE} query={queryOfShown(shown)} citation={citation} />
              {rows.length > 0 && (
                <a href={designAddress(cited, searchQuery(search))} className="link print:hidden">
                  {words("search.table.design")}
                </a>
              )}
            </div>
          </Pending>
          <div className="lg:col-start-1 lg:row-span-2 lg:row-start-2 print:hidden">
            {rows.length > 0 && (
              <a href="#results" className="link mb-4 block lg:hidden">
                {words("search.table.goTo")}
              </a>
            )}
            <Builder tests={builder.tests} scopes={builder.scopes} />
          </div>
          <div className="min-w-0 space-y-5">
            <ResultMap found={foundOnMap(matching)} overview={overviewOf(snapshot)} tiles={operatorsTiles()} />
            {rows.length > 0 && (
              <Pending className="space-y-3">
                <ResultTable {...{ matching, layout, rows, shown }} cursor={asked.cursor} limit={asked.limit} />
                {search.element !== "section" && (
                  <p className="flex flex-wrap gap-x-3 text-xs text-muted print:hidden">
                    {words("search.table.values")}
                    {REPORT_FORMATS.map((format) => (
                      <a
                        key={format}
                        href={address(ROUTE, { ...queryOfShown(shown), edition, date, rows: "values", format })}
                        download
                        className="link"
                      >
                        {words("search.table.valuesAs", { format })}
                      </a>
                    ))}
                  </p>
                )}
              </Pending>
            )}
          </div>
        </div>
      </ShownSearch>
    </MessagesFor>
  );
}
