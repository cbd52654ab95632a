import { useFormatter, useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FoldedList } from "@/components/ui/folded-list";
import type { DraftView } from "@/lib/drafts/draft-view";
import { term } from "@/lib/language/local";
import {
  countMendable,
  type CheckReport,
  type FindingFilter,
  type ReportCause,
  type ReportGroup,
} from "@/lib/retrieval/drafts/check-report";
import { parameterNamed, ruleTitle } from "@/lib/retrieval/drafts/reported-finding";
import { isEditable } from "@/lib/retrieval/drafts/visible-draft";
import { ActionButton } from "./action-button";
import { draftAddress, draftApiAddress, findingsQuery } from "./addresses";
import { FindingList } from "./finding-list";
import { Buttons } from "./notice";

const SEVERITY_COLOURS = { error: "text-fail", gap: "text-unknown", warning: "text-condition" } as const;

const EXAMPLES = 3;
const GROUPS_UNFOLDED = 6;
const MOST_NEW_UNFOLDED = 10;

function GroupLink({ id, group }: { readonly id: string; readonly group: ReportGroup }): ReactNode {
  const [t, format] = [useTranslations("elements.kind"), useFormatter()];
  const { rule, inherited, count } = group;
  const [kind, parameter] = [group.kind ?? undefined, group.parameter ?? undefined];
  const known = parameterNamed(kind, parameter);
  const name = known ? term(known.name) : parameter;
  return (
    <li className="flex justify-between gap-4">
      <span className="min-w-0 wrap-anywhere">
        <a href={draftAddress(id, "findings", findingsQuery({ rule, kind, parameter, inherited }))} className="link">
          {name ?? (kind ? t(kind) : ruleTitle(rule))}
        </a>{" "}
        <small className="text-xs text-muted">
          {[known?.table1?.number ?? known?.xml?.number, name && kind && t(kind)].filter(Boolean).join(" · ")}
        </small>
      </span>
      <span className="tabular-nums">{format.number(count)}</span>
    </li>
  );
}

interface Props {
  readonly report: CheckReport;
  readonly view: DraftView;
}

export function MendAll({ report, view, filter }: Props & { readonly filter: FindingFilter }): ReactNode {
  const t = useTranslations("drafts.mend");
  const count = filter.rule ? countMendable(report.groups(filter)) : 0;
  if (count < 2 || !isEditable(view)) return null;
  return (
    <ActionButton url={draftApiAddress(view.id, "mends")} body={{ ...filter, revision: view.revision }} primary>
      {t("all", { count })}
    </ActionButton>
  );
}

async function Cause({ cause, report, view }: Props & { readonly cause: ReportCause }): Promise<ReactNode> {
  const t = await getTranslations();
  const { rule, title, severity, inherited, count, mendable, groups } = cause;
  const filter = { rule, inherited };
  const offersMend = mendable > 0 && isEditable(view);
  const open = severity === "error" || (!inherited && (offersMend || report.totals.new <= MOST_NEW_UNFOLDED));
  const withExamples = groups.length === 1 || offersMend || severity === "error" || count <= EXAMPLES;
  return (
    <details open={open} className="border-b border-rule">
      <summary className="py-2 pl-20 -indent-20 hover:bg-wash *:indent-0">
        <span className={`inline-block w-16 text-xs font-semibold ${SEVERITY_COLOURS[severity]}`}>
          {t(`elements.state.severity.${severity}`)}
        </span>
        <span className="float-right pl-3 font-medium tabular-nums">{t("drafts.report.count", { count })}</span>
        <span className="font-medium">{title}</span>
        {offersMend && (
          <span className="ml-2 rounded bg-accent-wash px-1.5 text-xs whitespace-nowrap text-accent">
            {t("drafts.mend.offered")}
          </span>
        )}
      </summary>
      <div className="space-y-2 pb-3 pl-4">
        {withExamples ? (
          <FindingList findings={await report.page(filter, 0, Math.min(count, EXAMPLES))} view={view} />
        ) : (
          <FoldedList
            unfolded={GROUPS_UNFOLDED}
            items={groups.map((group, index) => (
              <GroupLink key={index} id={view.id} group={group} />
            ))}
          />
        )}
        <Buttons>
          <MendAll report={report} view={view} filter={filter} />
          {count > EXAMPLES && (
            <a href={draftAddress(view.id, "findings", findingsQuery(filter))} className="button">
              {t("drafts.report.showAll", { count })}
            </a>
          )}
        </Buttons>
      </div>
    </details>
  );
}

export function CauseList({ inherited, ...props }: Props & { readonly inherited: boolean }): ReactNode {
  return (
    <div className="border-t border-rule">
      {props.report.causes
        .filter((cause) => cause.inherited === inherited)
        .map((cause) => (
          <Cause key={cause.rule} cause={cause} {...props} />
        ))}
    </div>
  );
}
