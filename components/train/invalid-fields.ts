import type { ZodError } from "zod";
import { FIELDS_IN_ORDER } from "@/lib/compatibility/vehicles/field-kinds";
import type { TrainTranslator } from "@/lib/language/train-phrases";

/** Names the wrong values that the browser could not point at, such as those of a vehicle that is not shown. */
export function invalidFields(t: TrainTranslator, { issues }: ZodError): string {
  const labels = issues.map(({ path }) => {
    const field = FIELDS_IN_ORDER.find((name) => path.includes(name));
    const label = field ? t(`field.${field}`) : path.join(".");
    const index = path[path.indexOf("vehicles") + 1];
    if (typeof index !== "number") return label;
    return t("value.labelled", { label: t("composition.vehicle", { number: index + 1 }), value: label });
  });
  return t("form.invalid", { fields: [...new Set(labels)].join(", ") });
}

/** A browser cannot point at a wrong value inside a fold. */
export function unfoldInvalid({ target }: { readonly target: EventTarget }): void {
  if (target instanceof Element) target.closest("details")?.setAttribute("open", "");
}
