import { useFormatter, useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Mark } from "@/components/strip/places";
import { useConventions } from "@/components/ui/conventions";
import type { IsoDate } from "@/lib/network/validity";
import type { Detour, RouteOption, RouteView } from "@/lib/retrieval/routes/view";
import type { StateNames } from "./avoidances";
import { useReportWords } from "./use-report-words";
import { showPartOnMap } from "./use-route-map";

export function DetourNote({
  detour,
  onShortest,
}: {
  readonly detour: Detour;
  readonly onShortest: () => void;
}): ReactNode {
  const t = useTranslations("route.detour");
  const { kilometres, ruleList } = useReportWords();
  const format = useFormatter();
  const { byWayOf, blockers } = detour;
  const lengths = { extra: kilometres(detour.extraMetres), shortest: kilometres(detour.shortestMetres) };
  return (
    <p role="note" className="rounded border border-rule px-3 py-2">
      <strong className="font-semibold">
        {byWayOf.length > 0 ? t("byWayOf", { places: format.list(byWayOf) }) : t("title")}
      </strong>{" "}
      {blockers.length > 0 ? t("blocked", { ...lengths, rules: ruleList(blockers) }) : t("uncertain", lengths)}{" "}
      <button className="link cursor-pointer print:hidden" onClick={onShortest}>
        {t("show")}
      </button>
    </p>
  );
}

interface NoWayRoundProps extends Pick<RouteView, "options"> {
  readonly addressOf: (option: RouteOption) => string;
}

/** Where every way fails, the one with the least to overcome is worth knowing. */
export function NoWayRoundNote({ options, addressOf }: NoWayRoundProps): ReactNode {
  const t = useTranslations("route.report");
  const { kilometres } = useReportWords();
  const shown = options.find(({ current }) => current);
  const [least] = options.toSorted((a, b) => a.metres.fail - b.metres.fail);
  return (
    <p>
      {t(shown && shown !== options[0] ? "noWayAtAll" : "noWayRound")}{" "}
      {shown && least && least.metres.fail < shown.metres.fail && (
        <Link href={addressOf(least)} prefetch={false} scroll={false} className="link print:hidden">
          {t("failsLess", { least: kilometres(least.metres.fail), shown: kilometres(shown.metres.fail) })}
        </Link>
      )}
    </p>
  );
}

interface LapsedProps extends Pick<RouteView, "answer"> {
  readonly addressOn: (date: IsoDate) => string;
}

/** Lapsed data leaves every train undecided, which would otherwise be one folded question among many. */
export function LapsedNote({ answer: { releases }, addressOn }: LapsedProps): ReactNode {
  const t = useTranslations("route.lapsed");
  const local = useConventions();
  return releases.map(
    ({ dataset, lapsedAfter }) =>
      lapsedAfter && (
        <p key={dataset} role="note" className="rounded border-l-4 border-condition bg-condition-wash px-3 py-2">
          {t("text", { dataset, day: local.day(lapsedAfter) })}{" "}
          <Link href={addressOn(lapsedAfter)} prefetch={false} scroll={false} className="link print:hidden">
            {t("check")}
          </Link>
        </p>
      ),
  );
}

/** Two points are mostly apart because a state between them has delivered nothing. */
export function CoverageNote({ states }: { readonly states: StateNames }): ReactNode {
  const t = useTranslations("route.report");
  const format = useFormatter();
  const { collator } = useConventions();
  return <p>{t("coverage", { states: format.list(Object.values(states).sort(collator.compare)) })}</p>;
}

export function ReversalNote({ answer: { reversals, places } }: Pick<RouteView, "answer">): ReactNode {
  const t = useTranslations("planning.reversals");
  return (
    <ul aria-label={t("title")} className="space-y-1 [print-color-adjust:exact]">
      {reversals.map(({ point, index, sign }) => (
        <li key={index} className="flex gap-2">
          <span aria-hidden className="pt-[3px]">
            <Mark mark="reversal" />
          </span>
          <span>
            {t.rich(sign, {
              name: places[index]?.name ?? point,
              place: (name) => (
                <button
                  className="link cursor-pointer"
                  onClick={() => showPartOnMap({ fromIndex: index, toIndex: index })}
                >
                  {name}
                </button>
              ),
            })}
          </span>
        </li>
      ))}
    </ul>
  );
}
