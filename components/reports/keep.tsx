import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";

/** What can be taken from a check: its report, and for an undertaking a saved copy and a watch. */
export async function Keep({ journey }: { readonly journey: CheckedJourney }): Promise<ReactNode> {
  const t = await getTranslations("reports");
  return journey.answer.found && <h3 className="font-semibold">{t("keep.title")}</h3>;
}
