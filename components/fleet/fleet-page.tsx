import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FleetEntry } from "@/lib/undertakings/fleet";
import { newEntryAddress } from "./addresses";
import { EntryCard } from "./entry-card";

export function FleetPage({
  fleet,
  company,
}: {
  readonly fleet: readonly FleetEntry[];
  readonly company: string;
}): ReactNode {
  const t = useTranslations("fleet");
  const of = (kind: FleetEntry["kind"]): FleetEntry[] => fleet.filter((entry) => entry.kind === kind);
  return (
    <div className="page space-y-6">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="max-w-2xl">
          <h1>{t("title")}</h1>
          <p className="mt-1 text-muted">
            {t(fleet.length > 0 ? "introduction" : "empty", {
              company,
              trains: of("train").length,
              vehicles: of("vehicle").length,
            })}
          </p>
        </div>
        <div className="flex flex-wrap gap-2 print:hidden">
          <a href={newEntryAddress("vehicle")} className="button button-primary">
            {t("add.vehicle")}
          </a>
          <a href={newEntryAddress("train")} className="button">
            {t("add.train")}
          </a>
        </div>
      </div>
      {(["train", "vehicle"] as const).map(
        (kind) =>
          of(kind).length > 0 && (
            <section key={kind} aria-labelledby={`fleet-${kind}`} className="space-y-2">
              <h2 id={`fleet-${kind}`}>{t(`list.${kind}`)}</h2>
              <ul className="divide-y divide-rule rounded border border-rule">
                {of(kind).map((entry) => (
                  <EntryCard key={entry.id} entry={entry} />
                ))}
              </ul>
            </section>
          ),
      )}
    </div>
  );
}
