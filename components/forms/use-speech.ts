import { useMessages, useTranslations } from "next-intl";
import { useMemo } from "react";
import { useConventions } from "@/components/ui/conventions";
import { speechOf, type Speech } from "@/lib/language/speech";

/** Needs the namespaces "editing" and "elements". */
export function useSpeech(): Speech {
  const [translator, local, messages] = [useTranslations(), useConventions(), useMessages()];
  return useMemo(() => speechOf(translator, local, messages), [translator, local, messages]);
}
