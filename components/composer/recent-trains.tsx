import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import type { RecentTrain } from "@/lib/operations/composer/desk";
import { copyAddress } from "./addresses";

/** Most trains are much like yesterday's. */
export function RecentTrains({
  trains,
  test,
}: {
  readonly trains: readonly RecentTrain[];
  readonly test: boolean;
}): ReactNode {
  const t = useTranslations("composer.editor");
  const local = useConventions();
  if (trains.length === 0) return null;
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1 print:hidden">
      <span className="text-muted">{t("recent")}</span>
      {trains.map(({ id, trainNumber, day }) => (
        <a key={id} href={copyAddress(id, test)} className="link">
          {t("recentTrain", { number: trainNumber, day: local.dayInWords(day) })}
        </a>
      ))}
    </p>
  );
}
