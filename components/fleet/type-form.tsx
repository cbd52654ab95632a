import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ImportButton, Unused } from "@/components/train/eratv-import";
import { NameField } from "@/components/train/name-field";
import { VehicleForm } from "@/components/train/vehicle-form";
import type { VehicleType } from "@/lib/compatibility/vehicles/vehicle";
import type { EratvImport } from "@/lib/formats/eratv/read";

interface Props {
  readonly type: VehicleType;
  readonly onChange: (type: VehicleType) => void;
}

export function TypeForm({ type, onChange }: Props): ReactNode {
  const t = useTranslations("train");
  const [imports, setImports] = useState<readonly EratvImport[]>([]);
  const latest = imports.at(-1);

  function take(imported: EratvImport): void {
    setImports([...imports, imported]);
    onChange(imported.vehicle);
  }

  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-end gap-2">
        <div className="grow basis-64">
          <NameField
            required
            label={t("form.vehicleName")}
            name={type.name}
            onChange={(name) => onChange({ ...type, name })}
          />
        </div>
        <ImportButton onImport={take} />
      </div>
      <label className="flex w-fit cursor-pointer items-center gap-2">
        <input
          type="checkbox"
          className="size-4 accent-accent"
          checked={type.hauled ?? false}
          onChange={({ target }) => onChange({ ...type, hauled: target.checked || undefined })}
        />
        {t("composition.hauledType")}
      </label>
      <VehicleForm key={imports.length} vehicle={type} onChange={onChange} without={type.hauled ? ["energy"] : []}>
        {latest && <Unused unused={latest.unused} />}
      </VehicleForm>
    </div>
  );
}
