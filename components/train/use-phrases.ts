import { useLocale, useTranslations } from "next-intl";
import { useMemo } from "react";
import { TrainPhrases } from "@/lib/language/train-phrases";

export function usePhrases(): TrainPhrases {
  const [t, locale] = [useTranslations("train"), useLocale()];
  return useMemo(() => new TrainPhrases(t, locale), [t, locale]);
}
