import { useFormatter, useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Swatch } from "@/components/map/swatch";
import { Fold } from "@/components/route/fold";
import { address, type Cited, type Query } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { stateName } from "@/lib/language/local";
import { ruleName } from "@/lib/language/route-words";
import { SECTION_CLASSES, WAYS } from "@/lib/retrieval/reach/classes";
import type { ReachAnswer } from "@/lib/retrieval/reach/reach";
import type { Stop } from "@/lib/retrieval/routes/journey";
import { reachLook } from "./reach-looks";

const MOST_BLOCKERS = 8;

export function ReachSummary({
  answer,
  depot,
}: {
  readonly answer: ReachAnswer;
  readonly depot: Stop | null;
}): ReactNode {
  const t = useTranslations("reach.summary");
  const { outcomes, reached } = answer;
  const whole = Object.values(outcomes).reduce((sum, metres) => sum + metres, 0);
  const [fail, clear] = [outcomes.fail, outcomes.pass + outcomes.condition];
  const lengths = { whole: whole / 1000, fail: fail / 1000, clear: clear / 1000, open: (whole - fail - clear) / 1000 };
  const from = { depot: depot?.name ?? "", noFail: reached["no-fail"] / 1000, clear: reached.clear / 1000 };
  const stuck = answer.depot?.fails ?? [];
  return (
    <div role="status" className="space-y-1 border-l-4 border-accent bg-accent-wash px-3 py-2">
      {answer.depot && (
        <p className="font-semibold">
          {t(!answer.depot.inForce ? "notInForce" : from.noFail === 0 ? "stuck" : "depot", from)} {stuck.join(" ")}
        </p>
      )}
      <p className={answer.depot ? undefined : "font-semibold"}>{t("network", lengths)}</p>
    </div>
  );
}

interface TableProps {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly [heading: ReactNode, ...metres: number[]])[];
}

function KilometreTable({ label, columns, rows }: TableProps): ReactNode {
  const format = useFormatter();
  // A few hundred metres must not read as none.
  const figure = (metres: number): string =>
    format.number(metres / 1000, { maximumFractionDigits: metres < 1000 ? 3 : 0 });
  return (
    <DataTable label={label} columns={columns} figures={columns.slice(1)}>
      <tbody>
        {rows.map(([heading, ...lengths], index) => (
          <tr key={index}>
            <th scope="row" className="font-normal first-letter:uppercase">
              {heading}
            </th>
            {lengths.map((metres, column) => (
              <td key={column} className={`text-right tabular-nums ${metres === 0 ? "text-muted" : ""}`}>
                {figure(metres)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

interface Props {
  readonly answer: ReachAnswer;
  readonly asked: Query;
  readonly asOf: Cited;
}

function Blockers({ answer: { blockers }, asked, asOf }: Props): ReactNode {
  const t = useTranslations("reach");
  return (
    <Fold title={t("table.blockers")} open>
      <ol className="space-y-2">
        {blockers.slice(0, MOST_BLOCKERS).map(({ message, sections, example }) => (
          <li key={example + message}>
            <span className="font-semibold">{t("blockers.places", { count: sections })}</span> {message}{" "}
            <Link
              href={address("/reach", { ...asked, section: example, ...asOf })}
              prefetch={false}
              className="link print:hidden"
            >
              {t("blockers.show", { count: sections })}
            </Link>
          </li>
        ))}
      </ol>
      {blockers.length > MOST_BLOCKERS && (
        <p className="text-muted">{t("blockers.more", { count: blockers.length - MOST_BLOCKERS })}</p>
      )}
    </Fold>
  );
}

export function ReachTables({ answer, asked, asOf }: Props): ReactNode {
  const [t, map] = [useTranslations("reach"), useTranslations("map")];
  const ways = answer.depot?.inForce ? WAYS.toReversed() : [];
  const classes = SECTION_CLASSES.filter((outcome) => answer.outcomes[outcome] > 0);
  const ruleColumns = ["fail", "trainLacks", "otherUnknown"] as const;
  const keyed = (outcome: (typeof SECTION_CLASSES)[number]): ReactNode => (
    <span className="flex items-center gap-2">
      <Swatch look={reachLook(outcome, null)} />
      {t(`class.${outcome}`)}
    </span>
  );
  return (
    <div className="space-y-3">
      {ways.length > 0 && (
        <KilometreTable
          label={t("column.reach")}
          columns={[t("column.reach"), t("column.kilometres")]}
          rows={ways.map((way) => [t(`way.${way}`), answer.reached[way]])}
        />
      )}
      <KilometreTable
        label={t("table.outcomes")}
        columns={[t("table.outcomes"), t("column.kilometres")]}
        rows={SECTION_CLASSES.map((outcome) => [keyed(outcome), answer.outcomes[outcome]])}
      />
      <p className="text-xs text-muted">
        {ways.length > 0 && t("strong")} {t("click")} {t("scope")}
      </p>
      <a href={address("/reach/sections", { ...asked, ...asOf })} className="link inline-block py-0.5 print:hidden">
        {map("table.listAll")}
      </a>
      <div>
        {answer.blockers.length > 0 && <Blockers {...{ answer, asked, asOf }} />}
        <Fold title={t("table.states")}>
          <KilometreTable
            label={t("table.states")}
            columns={[
              t("column.state"),
              ...ways.map((way) => t(`way.${way}`)),
              ...classes.map((one) => t(`class.${one}`)),
            ]}
            rows={answer.states.map(({ state, outcomes, reached }) => [
              stateName(state),
              ...ways.map((way) => reached[way]),
              ...classes.map((outcome) => outcomes[outcome]),
            ])}
          />
        </Fold>
        <Fold title={t("table.rules")} open={ways.length === 0}>
          <KilometreTable
            label={t("table.rules")}
            columns={[t("column.rule"), ...ruleColumns.map((name) => t(`column.${name}`))]}
            rows={(answer.rules ?? []).map((metres) => [
              ruleName(metres.rule),
              ...ruleColumns.map((name) => metres[name]),
            ])}
          />
          <p className="text-xs text-muted">{t("rulesNote")}</p>
        </Fold>
      </div>
    </div>
  );
}
