import { useFormatter, useTranslations } from "next-intl";
import { localDay } from "@/lib/language/local";
import type { SourceStanding } from "@/lib/linking/sources";

const DAY_MS = 86_400_000;

interface SourceWords {
  readonly ago: (moment: Date) => string;
  readonly release: (source: SourceStanding) => string;
}

export function useSourceWords(now: Date): SourceWords {
  const [t, format] = [useTranslations("linking"), useFormatter()];
  return {
    ago: (moment) => format.relativeTime(moment, now),
    release({ release }) {
      if (!release) return t("noRelease");
      const days = Math.max(0, Math.floor((now.getTime() - Date.parse(release.effectiveFrom)) / DAY_MS));
      return t("release", { dataset: release.dataset, date: localDay(release.effectiveFrom), days });
    },
  };
}
