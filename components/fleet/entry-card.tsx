import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TrainDrawing } from "@/components/train/train-drawing";
import { routeAddress } from "@/components/ui/addresses";
import { Consist } from "@/lib/compatibility/consist";
import { valuesOf } from "@/lib/compatibility/vehicles/vehicle";
import { trainPhrases } from "@/lib/language/train-words";
import type { FleetEntry } from "@/lib/undertakings/fleet";
import { entryAddress, newEntryAddress } from "./addresses";
import { RemoveEntry } from "./remove-entry";

export function EntryCard({ entry }: { readonly entry: FleetEntry }): ReactNode {
  const [t, say] = [useTranslations("fleet"), trainPhrases()];
  const { id, kind, name, content, train, trainText, savedBy, savedAt } = entry;
  const { vehicles = [] } = train;
  const guesses = vehicles.flatMap(({ suggestions = [] }) => suggestions).length;
  const composition = vehicles.map((vehicle, index) =>
    say.t("composition.counted", { count: vehicle.count ?? 1, name: say.vehicle(vehicle, index) }),
  );
  const values = kind === "train" ? new Consist(train).whole : content;
  return (
    <li className="flex break-inside-avoid flex-wrap items-center gap-x-6 gap-y-3 p-3">
      <div className="min-w-0 grow basis-80 space-y-1">
        {vehicles.length > 0 && <TrainDrawing vehicles={vehicles} />}
        <h3 className="font-semibold wrap-anywhere">
          <a href={entryAddress(id)} className="link">
            {name}
          </a>
        </h3>
        {kind === "train" && <p className="wrap-anywhere">{composition.join(" + ")}</p>}
        <p>{say.values(valuesOf(values, ["length", "maxSpeed", "lineCategory", "energySystems", "areaOfUse"]))}</p>
        {guesses > 0 && <p className="font-medium text-unknown">{say.t("suggestions.title", { count: guesses })}</p>}
        <p className="text-xs text-muted">{t("saved", { by: savedBy, at: new Date(savedAt) })}</p>
      </div>
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <a
          href={routeAddress({}, { train: trainText })}
          aria-label={t("checkOf", { name })}
          className="button border-accent text-accent"
        >
          {t("check")}
        </a>
        <a href={entryAddress(id)} aria-label={t("editOf", { name })} className="button">
          {t("edit")}
        </a>
        <a href={newEntryAddress(kind, id)} aria-label={t("copyOf", { name })} className="button">
          {t("copy")}
        </a>
        <RemoveEntry {...{ id, name }} />
      </div>
    </li>
  );
}
