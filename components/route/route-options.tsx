import { useFormatter, useTranslations } from "next-intl";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { VERDICT_TONES, type Tone } from "@/lib/formats/report/tones";
import type { RouteOption } from "@/lib/retrieval/routes/view";
import { Fold } from "./fold";
import { OUTCOME_LOOKS } from "./outcome-looks";
import { OutcomeMark } from "./outcome-mark";
import { useReportWords } from "./use-report-words";

function partsOf({ verdict, metres, lengthMetres }: RouteOption): (readonly [Tone, number])[] {
  const { fail, unknown, condition, pass } = metres;
  const parts = [
    ["fail", fail],
    ["unknown", unknown],
    ["condition", condition],
    ["pass", pass + metres["not-applicable"]],
  ] as const;
  return verdict ? parts.filter(([, length]) => length > 0) : [["unchecked", lengthMetres]];
}

interface OptionProps {
  readonly option: RouteOption;
  readonly number: number;
  readonly first: RouteOption;
  readonly longest: number;
}

function Figures({ option, number, first, longest }: OptionProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const { ruleList } = useReportWords();
  const { lengthMetres, verdict, byWayOf, failing, reversals, prefer } = option;
  const kilometres = (metres: number): string => t("planning.routes.kilometres", { kilometres: metres / 1000 });
  const notes = [
    ...(failing.length > 0 ? [t("planning.routes.failing", { rules: ruleList(failing) })] : []),
    ...(reversals.length > 0 ? [t("planning.routes.reversals", { count: reversals.length })] : []),
    ...(prefer !== first.prefer ? [t("planning.routes.surest")] : []),
  ];
  return (
    <>
      <span className="flex items-baseline gap-2">
        <span className="text-xs font-bold text-muted">{t("planning.routes.sign", { number })}</span>
        <span className="min-w-0 flex-1 font-medium text-accent wrap-anywhere">
          {byWayOf.length > 0
            ? t("planning.routes.byWayOf", { places: format.list(byWayOf) })
            : t("planning.routes.direct")}
        </span>
        <span className="font-semibold whitespace-nowrap tabular-nums">{kilometres(lengthMetres)}</span>
      </span>
      <span aria-hidden className="flex h-1.5 gap-px" style={{ width: `${(100 * lengthMetres) / longest}%` }}>
        {partsOf(option).map(([outcome, metres]) => (
          <span
            key={outcome}
            className="min-w-0.5"
            style={{ flex: metres, background: OUTCOME_LOOKS[outcome].line.colour }}
          />
        ))}
      </span>
      {verdict && (
        <span className="flex flex-wrap items-center gap-x-2 text-xs">
          <span className="flex items-center gap-1 font-medium">
            <OutcomeMark outcome={VERDICT_TONES[verdict]} size={13} />
            {t(`check.verdict.${verdict}`)}
          </span>
          {partsOf(option).map(([outcome, metres]) => (
            <span key={outcome} className="text-muted tabular-nums">
              {t("planning.routes.part", { outcome, length: kilometres(metres) })}
            </span>
          ))}
        </span>
      )}
      {notes.length > 0 && (
        <span className="line-clamp-2 text-xs text-muted print:line-clamp-none">{notes.join(" ")}</span>
      )}
    </>
  );
}

interface Props {
  readonly options: readonly RouteOption[];
  readonly addressOf: (option: RouteOption) => string;
}

/** The route and its alternatives, with bars to one scale. */
export function RouteOptions({ options, addressOf }: Props): ReactNode {
  const t = useTranslations("planning.routes");
  const [first] = options;
  const longest = Math.max(...options.map(({ lengthMetres }) => lengthMetres));
  // Folded, unless there are no reasons to read or an alternative has been chosen.
  const [open] = useState(!first?.verdict || !first.current);
  if (!first) return null;
  return (
    <Fold
      title={t("title")}
      aside={t("count", { count: options.length })}
      open={open}
      className="break-inside-avoid border-b"
    >
      <ol
        aria-label={t("title")}
        className="divide-y divide-rule overflow-hidden rounded border border-rule [print-color-adjust:exact]"
      >
        {options.map((option, index) => (
          <li key={index}>
            <Link
              href={addressOf(option)}
              prefetch={false}
              scroll={false}
              aria-current={option.current}
              className="grid gap-1 border-l-4 border-transparent py-2 pr-3 pl-2 -outline-offset-2 hover:bg-wash aria-[current=true]:border-accent aria-[current=true]:bg-accent-wash"
            >
              <Figures {...{ option, first, longest }} number={index + 1} />
            </Link>
          </li>
        ))}
      </ol>
    </Fold>
  );
}
