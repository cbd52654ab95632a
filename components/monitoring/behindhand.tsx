import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareNames, seriesOf, stateName } from "@/lib/language/local";
import type { Monitoring } from "@/lib/retrieval/monitoring/overview";
import { VerdictMark } from "./verdict-mark";

const namesOf = (states: readonly string[]): string => seriesOf([...new Set(states)].map(stateName).sort(compareNames));

/** Names the states that are late, or have delivered nothing. */
export function Behindhand({ updates, absentStates }: Pick<Monitoring, "updates" | "absentStates">): ReactNode {
  const t = useTranslations("monitoring.updates");
  const late = updates.filter(({ daysLate }) => daysLate > 0).map(({ state }) => state);
  return (
    <>
      {late.length > 0 && (
        <VerdictMark tone="bad">
          <a href="#updates" className="underline underline-offset-2">
            {t("lateStates", { states: namesOf(late) })}
          </a>
        </VerdictMark>
      )}
      {absentStates.length > 0 && (
        <VerdictMark tone="doubtful">{t("absent", { states: namesOf(absentStates) })}</VerdictMark>
      )}
    </>
  );
}
