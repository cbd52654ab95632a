import { useFormatter, useTranslations } from "next-intl";
import { localDay, stateName } from "@/lib/language/local";
import type { SourceStanding } from "@/lib/linking/sources";
import { DAY_MS } from "@/lib/network/validity";

interface SourceWords {
  readonly ago: (moment: Date) => string;
  readonly release: (source: SourceStanding) => string;
  readonly stateWithAge: (source: SourceStanding) => string;
}

export function useSourceWords(now: Date): SourceWords {
  const [t, format] = [useTranslations("linking"), useFormatter()];
  const daysSince = (day: string): number => Math.max(0, Math.floor((now.getTime() - Date.parse(day)) / DAY_MS));
  return {
    ago: (moment) => format.relativeTime(moment, now),
    release({ release }) {
      if (!release) return t("noRelease");
      const days = daysSince(release.effectiveFrom);
      return t("release", { dataset: release.dataset, date: localDay(release.effectiveFrom), days });
    },
    stateWithAge: ({ state, release }) =>
      release
        ? t("stateWithAge", { state: stateName(state), days: daysSince(release.effectiveFrom) })
        : stateName(state),
  };
}
