import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { useReportWords } from "@/components/route/use-report-words";
import { VERDICT_TONES, type Tone } from "@/lib/formats/report/tones";
import type { Opening } from "@/lib/retrieval/openings/openings";
import type { Extent } from "@/lib/retrieval/openings/plan";

const isSome = ({ lengthMetres, points }: Extent): boolean => lengthMetres + points > 0;

/** Points are counted only where no length stands for them. */
function useExtentWords(): (extent: Extent) => string {
  const t = useTranslations("reach.openings");
  const { kilometres } = useReportWords();
  return ({ lengthMetres, points }) =>
    lengthMetres > 0 || points === 0 ? kilometres(lengthMetres) : t("points", { points });
}

function Change({ change }: { readonly change: Opening["changes"][number] }): ReactNode {
  const [t, extentWords] = [useTranslations("reach.openings"), useExtentWords()];
  const { message, from, gains, gainsAlone } = change;
  const [all, alone] = [extentWords(gains), extentWords(gainsAlone)];
  return (
    <li className="flex items-start justify-between gap-3 border-t border-rule py-1.5">
      <span className="min-w-0">
        {from === null ? message : t("laterTrain", { from, change: message })}
        {alone !== all && (
          <span className="block text-xs text-muted">
            {isSome(gainsAlone) ? t("alone", { alone }) : t("onlyTogether")}
          </span>
        )}
      </span>
      <span className="font-medium whitespace-nowrap tabular-nums">{t("gains", { gains: all })}</span>
    </li>
  );
}

function Remark({ outcome, children }: { readonly outcome: Tone; readonly children: string }): ReactNode {
  return (
    <p className="flex gap-2">
      <span className="pt-0.5">
        <OutcomeMark outcome={outcome} size={16} />
      </span>
      {children}
    </p>
  );
}

interface Props {
  readonly opening: Opening;
  readonly withoutOwnPower: boolean;
  /** How much shorter than the route the way is. */
  readonly savesMetres: number;
}

export function OpeningCard({ opening, withoutOwnPower, savesMetres }: Props): ReactNode {
  const t = useTranslations("reach.openings");
  const extentWords = useExtentWords();
  const { kilometres, ruleList } = useReportWords();
  const { changes, smallest, unsettled, stillFails, address, verdict, summary } = opening;
  const told = (part: Opening["unsettled"]): Record<"extent" | "rules", string> => ({
    extent: extentWords(part),
    rules: ruleList(part.rules),
  });
  const [count, remains] = [changes.length, stillFails.rules.length > 0];
  if (count === 0) return <Remark outcome="fail">{t("noChange", told(stillFails))}</Remark>;
  return (
    <div className="space-y-2 rounded border border-rule p-3 wrap-break-word">
      <p className="font-semibold">
        {t(withoutOwnPower ? "withoutOwnPower" : remains ? "partly" : "wholly", { count })}{" "}
        {savesMetres > 0 && t("saves", { saves: kilometres(savesMetres) })}
      </p>
      <ul className="border-b border-rule">
        {changes.map((change, index) => (
          <Change key={index} change={change} />
        ))}
      </ul>
      {remains && <Remark outcome="fail">{t("remains", told(stillFails))}</Remark>}
      {isSome(unsettled) && <Remark outcome="unknown">{t("unsettled", told(unsettled))}</Remark>}
      {!remains && verdict && <Remark outcome={VERDICT_TONES[verdict]}>{t("then", { summary })}</Remark>}
      {count > 1 && <p className="text-xs text-muted">{t(smallest ? "smallest" : "notProven")}</p>}
      <Link href={address} prefetch={false} className="button print:hidden">
        {t("apply", { count })}
      </Link>
    </div>
  );
}
