import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureField } from "./fields";

interface Props {
  readonly field: "train.numberOfVehicles" | "numberOfUnits";
  readonly listed: number;
  readonly value: number | undefined;
  readonly onChange: (count: number | undefined) => void;
}

/** A check takes a count that equals the list as word that the list is whole, so only the dispatcher fills it in. */
export function CountField({ listed, ...field }: Props): ReactNode {
  const t = useTranslations("composer.count");
  return (
    <div className="flex flex-wrap items-start gap-x-3">
      <FigureField
        {...field}
        label={t(field.field === "numberOfUnits" ? "units" : "vehicles")}
        className="w-72 max-w-full"
      />
      {listed > 0 && (
        <button type="button" className="button mt-2 sm:mt-6 print:hidden" onClick={() => field.onChange(listed)}>
          {t("take", { listed })}
        </button>
      )}
    </div>
  );
}
