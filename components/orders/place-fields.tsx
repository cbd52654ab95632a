import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Field } from "@/components/access/fields";
import { PlaceSearch } from "@/components/search/place-search";
import { MOST_CHARACTERS } from "@/lib/operations/orders/forms";
import type { OrderContent, OrderPlace } from "@/lib/operations/orders/order";
import { FieldGroup } from "./field-group";

interface Props {
  readonly name: string;
  readonly legend: string;
  readonly hint?: string;
  readonly start?: OrderPlace;
  readonly points?: OrderContent["points"];
}

export function PlaceFields({ name, legend, hint, start, points }: Props): ReactNode {
  const t = useTranslations("orders.form");
  const [point, setPoint] = useState(points?.find(({ id }) => id === start?.point));
  return (
    <FieldGroup name={name} legend={legend} hint={hint}>
      <div className="grid grid-cols-2 items-start gap-3 sm:grid-cols-4">
        <div className="col-span-2 space-y-1">
          <PlaceSearch label={t("point")} chosen={point?.name} onChoose={setPoint} />
          <input type="hidden" name={`${name}.point`} value={point?.id ?? ""} />
          {point && (
            <button type="button" className="link min-h-6 cursor-pointer text-left" onClick={() => setPoint(undefined)}>
              {t("removePoint", { name: point.name })}
            </button>
          )}
        </div>
        {(["kilometre", "signal"] as const).map((part) => (
          <Field
            key={part}
            name={`${name}.${part}`}
            label={t(part)}
            required={false}
            maxLength={MOST_CHARACTERS[part]}
            defaultValue={start?.[part]}
          />
        ))}
      </div>
    </FieldGroup>
  );
}

export function StretchFields({ name }: Pick<Props, "name">): ReactNode {
  const t = useTranslations("orders.form");
  return (["from", "to"] as const).map((end) => <PlaceFields key={end} name={`${name}.${end}`} legend={t(end)} />);
}
