import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { pointAddress, routeAddress, sectionAddress } from "@/components/ui/addresses";
import type { Crumb } from "@/components/ui/breadcrumbs";
import { MessagesFor } from "@/components/ui/messages-for";
import { TakeAway } from "@/components/ui/take-away";
import { pointName } from "@/lib/retrieval/interfaces/boundary";
import type { Installation, InstallationQuery, NotFound } from "@/lib/retrieval/interfaces/installation";
import { installationSummary } from "@/lib/retrieval/interfaces/report";
import { installationAddress, planAddress } from "./addresses";
import { InstallationAnswer } from "./installation-answer";
import { PlaceChooser } from "./place-chooser";
import { ProblemList } from "./problem-list";
import { Ways } from "./ways";

interface Props {
  readonly view: View;
  readonly query: InstallationQuery;
  readonly found: Installation | NotFound | null;
}

const EXAMPLES = 6;

/** Something to start from: points at which two states' sections meet. */
function BorderPoints({ view: { snapshot, cited } }: Pick<Props, "view">): ReactNode {
  const t = useTranslations("installations.choose");
  const byStates = new Map(
    snapshot.network.points.map((point) => {
      const states = new Set(point.sections.flatMap(({ link, dataset }) => (link ? [] : dataset.release.state)));
      return [[...states].sort().join(" / "), point];
    }),
  );
  const examples = [...byStates].filter(([states]) => states.includes("/")).slice(0, EXAMPLES);
  return (
    <div className="space-y-2">
      <p className="max-w-3xl text-muted">{t("help")}</p>
      {examples.length > 0 && <h2 className="pt-4">{t("examples")}</h2>}
      <ul className="space-y-1.5 empty:hidden">
        {examples.map(([states, point]) => (
          <li key={states}>
            <a href={installationAddress(cited, { point: point.id })} className="link">
              {pointName(point)}
            </a>{" "}
            <span className="text-xs text-muted">{states}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function InstallationPage({ view, query, found }: Props): ReactNode {
  const t = useTranslations("installations");
  const { snapshot, cited } = view;
  const installation = found && "kind" in found ? found : null;
  const { section = "", point = "", from, to, via } = query;
  const named = (id = ""): { id: string; name: string } | undefined => {
    const place = snapshot.network.point(id);
    return place && { id, name: pointName(place) };
  };
  const actions: Record<Installation["kind"], Crumb[]> = {
    section: [
      { name: t("actions.section"), href: sectionAddress(section, cited) },
      { name: t("actions.rebuild"), href: planAddress(cited, { like: section }) },
    ],
    point: [
      { name: t("actions.point"), href: pointAddress(point, cited) },
      { name: t("actions.branch"), href: planAddress(cited, { from: point }) },
    ],
    stretch: [{ name: t("actions.route"), href: routeAddress(cited, { from, to, via }) }],
    planned: [],
  };
  return (
    <PageFrame
      view={view}
      title={installation ? t("titleOf", { name: installation.name }) : t("question")}
      summary={installation ? installationSummary(installation) : t("intro")}
      actions={installation ? actions[installation.kind] : []}
    >
      <div className="space-y-4">
        <Ways current="existing" cited={cited} />
        <div className="flex flex-wrap items-end justify-between gap-4">
          <MessagesFor namespaces={["installations"]}>
            <PlaceChooser from={named(point || from)} to={point ? undefined : named(to)} cited={cited} />
          </MessagesFor>
          {installation && (
            <TakeAway
              page="/installations"
              route="/api/v1/installations"
              query={query}
              citation={{ edition: snapshot.edition, date: snapshot.date }}
            />
          )}
        </div>
        <ProblemList problems={found && "problem" in found ? [found.problem] : []} />
      </div>
      {installation ? <InstallationAnswer installation={installation} cited={cited} /> : <BorderPoints view={view} />}
    </PageFrame>
  );
}
