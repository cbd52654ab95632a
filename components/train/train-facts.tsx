import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CheckedField, Pantograph, Train } from "@/lib/compatibility/train";
import { FIELD_NAMES, TRAIN_FIELDS } from "./train-fields";

/** The train as it was checked, for the record. */
export function TrainFacts({ train }: { readonly train: Train }): ReactNode {
  const t = useTranslations("route");
  const listed = (items: readonly string[] | undefined, separator = ", "): string =>
    items ? items.join(separator) || t("form.none") : t("form.notStated");
  const pantograph = ({ head = t("form.notStated"), systems }: Pantograph): string =>
    t("form.pantograph.inWords", { head, systems: listed(systems) });

  function inWords(name: CheckedField): string {
    const [value, { control }] = [train[name], TRAIN_FIELDS[name]];
    if (typeof value === "boolean") return t(value ? "form.yes" : "form.no");
    const unit = "unit" in control && control.unit ? ` ${control.unit}` : "";
    const items = value === undefined ? undefined : [value].flat();
    return listed(
      items?.map((item) => (typeof item === "object" ? pantograph(item) : `${item}${unit}`)),
      name === "pantographs" ? "; " : ", ",
    );
  }

  return (
    <dl className="grid grid-cols-2 gap-x-3 gap-y-1 text-xs">
      {FIELD_NAMES.map((name) => (
        <div key={name} className="contents">
          <dt className="text-muted">{t(`fields.${name}.label`)}</dt>
          <dd className={train[name] === undefined ? "text-muted" : "font-medium"}>{inWords(name)}</dd>
        </div>
      ))}
    </dl>
  );
}
