import { useTranslations } from "next-intl";
import { useMemo } from "react";
import { useConventions } from "@/components/ui/conventions";
import { TrainPhrases } from "@/lib/language/train-phrases";

export function usePhrases(): TrainPhrases {
  const [t, local] = [useTranslations("train"), useConventions()];
  return useMemo(() => new TrainPhrases(t, local), [t, local]);
}
