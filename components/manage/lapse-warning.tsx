import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { dayWords } from "@/lib/language/local";
import { servedSnapshot } from "@/lib/snapshot/served-register";

/** An update can be in time while the data itself has run out. */
export async function LapseWarning({ dataset }: { readonly dataset: string }): Promise<ReactNode> {
  const [t, { network }] = [await getTranslations("manage.expiry"), await servedSnapshot()];
  const lapsedAfter = network.datasets.find(({ release }) => release.dataset === dataset)?.lapsedAfter;
  return (
    lapsedAfter && <p className="text-base font-medium text-fail">{t("lapsed", { date: dayWords(lapsedAfter) })}</p>
  );
}
