import { useId, useState, type ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { CLASS_B_SYSTEMS, ENERGY_SYSTEMS, TRACK_GAUGES_MM } from "@/lib/compatibility/choices";
import type { Configuration } from "@/lib/compatibility/vehicles/vehicle";
import { AnyValue } from "./any-value";
import { RemovableRows } from "./removable-rows";
import { OneOf } from "./train-controls";
import { usePhrases } from "./use-phrases";

const PROTECTION = ["ETCS", ...CLASS_B_SYSTEMS.toSorted()];

interface NewProps {
  /** The protection systems that the type's configurations name already. */
  readonly named: readonly string[];
  readonly onAdd: (configuration: Configuration) => void;
}

function NewConfiguration({ named, onAdd }: NewProps): ReactNode {
  const [say, id] = [usePhrases(), useId()];
  const [draft, setDraft] = useState<Configuration>({});
  const { t } = say;
  const choice = (part: "trackGauge" | "voltage" | "protection", options: readonly (string | number)[]): ReactNode => (
    <div>
      <label htmlFor={`${id}-${part}`}>{t(`configurations.${part}`)}</label>
      <OneOf
        id={`${id}-${part}`}
        options={options}
        nameOf={(option) => (typeof option === "number" ? say.option("wheelsetGauges", option) : option)}
        blank={t("configurations.any")}
        value={draft[part]}
        onChange={(option) => setDraft({ ...draft, [part]: option })}
      />
    </div>
  );
  return (
    <div className="space-y-2">
      <div className="grid gap-2 text-xs sm:grid-cols-3">
        {choice("trackGauge", TRACK_GAUGES_MM)}
        {choice("voltage", ENERGY_SYSTEMS)}
        {choice("protection", [...new Set([...named, ...PROTECTION])])}
      </div>
      <AnyValue onChange={(values) => setDraft({ ...draft, values })} />
      <button
        type="button"
        className="button disabled:cursor-default disabled:opacity-40"
        disabled={!draft.values}
        onClick={() => onAdd(draft)}
      >
        {t("configurations.add")}
      </button>
    </div>
  );
}

interface Props {
  readonly configurations: readonly Configuration[];
  readonly onChange: (configurations: Configuration[]) => void;
}

export function Configurations({ configurations, onChange }: Props): ReactNode {
  const say = usePhrases();
  const rows = configurations.map((configuration) => ({
    label: say.configuration(configuration),
    value: say.values(configuration.values) || say.t("configurations.noValues"),
  }));
  return (
    <Fold title={say.t("configurations.title")} aside={String(rows.length)}>
      <p className="text-xs text-muted">{say.t("configurations.introduction")}</p>
      <RemovableRows rows={rows} onRemove={(index) => onChange(configurations.toSpliced(index, 1))} />
      <NewConfiguration
        key={rows.length}
        named={configurations.flatMap(({ protection }) => protection ?? [])}
        onAdd={(added) => onChange([...configurations, added])}
      />
    </Fold>
  );
}
