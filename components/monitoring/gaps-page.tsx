import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { placeAddress } from "@/components/indicators/addresses";
import { ChoiceForm, StateChoice } from "@/components/indicators/choice";
import { cursorIn, PAGE_ROWS, Pager } from "@/components/indicators/pager";
import { titleIn } from "@/components/indicators/scope-words";
import { parameterAddress } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { TakeAway } from "@/components/ui/take-away";
import { findingTitle } from "@/lib/language/finding-words";
import { seriesOf, stateName, term } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import type { Gaps, GapsScope, PlaceWithGaps } from "@/lib/retrieval/monitoring/gaps";
import { completenessAddress, gapsAddress, monitoringCrumb } from "./addresses";

function reasonsOf({ gaps }: PlaceWithGaps): string[] {
  return Array.from(
    groupBy(gaps, ({ rule }) => rule),
    ([rule, own]) => {
      const members = own.map(({ kind, id }) =>
        words(`elements.member.${kind}`, { id: id || words("elements.withoutId") }),
      );
      return words("monitoring.gaps.member", { member: seriesOf(members), reason: findingTitle(rule) });
    },
  );
}

interface Props {
  readonly view: View;
  readonly scope: GapsScope;
  readonly gaps: Gaps;
  readonly cursor?: string;
}

export function GapsPage({ view, scope, gaps: { parameter, missing, places }, cursor: asText }: Props): ReactNode {
  const t = useTranslations("monitoring");
  const [{ edition, date }, asked] = [view.snapshot, { state: scope.state, manager: scope.manager, ...view.cited }];
  const cursor = cursorIn(asText, places.length);
  const rows = places.slice(cursor, cursor + PAGE_ROWS).map((describe) => describe());
  const columns = (["place", "state", "manager", "missing", "reason"] as const).map((name) => t(`column.${name}`));
  return (
    <PageFrame
      view={view}
      crumbs={[monitoringCrumb(asked), { name: t("pages.completeness"), href: completenessAddress(asked) }]}
      title={titleIn(t("gaps.title", { parameter: term(parameter?.name ?? "") }), scope)}
      summary={t("gaps.summary", { missing, places: places.length })}
      actions={[{ name: t("gaps.about"), href: parameterAddress(scope.parameter, view.cited) }]}
    >
      <div className="space-y-3">
        <ChoiceForm cited={view.cited}>
          <HiddenFields fields={{ parameter: scope.parameter }} />
          <StateChoice states={view.snapshot.releases.map(({ release }) => release.state)} state={scope.state} />
        </ChoiceForm>
        {rows.length > 0 && (
          <DataTable label={t("gaps.list")} columns={columns} figures={[t("column.missing")]}>
            <tbody>
              {rows.map((row, index) => (
                <tr key={index}>
                  <th scope="row" className="min-w-48">
                    <a href={placeAddress(row.place, view.cited)} className="link">
                      {row.place.name}
                    </a>
                  </th>
                  <td>{stateName(row.place.state)}</td>
                  <td>{row.manager}</td>
                  <td className="text-right tabular-nums">{row.gaps.length}</td>
                  <td className="min-w-64">
                    {reasonsOf(row).map((reason) => (
                      <p key={reason}>{reason}</p>
                    ))}
                  </td>
                </tr>
              ))}
            </tbody>
          </DataTable>
        )}
        <Pager cursor={cursor} total={places.length} addressOf={(next) => gapsAddress(scope.parameter, asked, next)} />
        <TakeAway page="/monitoring/gaps" route="/api/v1/monitoring/gaps" query={scope} citation={{ edition, date }} />
      </div>
    </PageFrame>
  );
}
