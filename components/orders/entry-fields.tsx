import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Choice, Field } from "@/components/access/fields";
import { FASTEST_KMH, INSTRUCTIONS, LONGEST_SR_METRES, MOST_CHARACTERS, type Box } from "@/lib/operations/orders/forms";
import { FieldGroup } from "./field-group";
import { boxField } from "./order-request";
import { PlaceFields, StretchFields } from "./place-fields";

/** The open orders 03 that an order 04 can name. */
export interface Offer {
  readonly orders: readonly { readonly number: number; readonly label: string }[];
  readonly chosen?: number;
}

const MOST = { speed: FASTEST_KMH, distance: LONGEST_SR_METRES };

function Figure({ name, kind }: { readonly name: string; readonly kind: keyof typeof MOST }): ReactNode {
  const t = useTranslations("orders.form");
  return (
    <div className="max-w-44">
      <Field name={name} label={t(kind)} type="number" min={1} max={MOST[kind]} />
    </div>
  );
}

function SpeedLimits({ name, lines }: { readonly name: string; readonly lines: number }): ReactNode {
  const t = useTranslations("orders.form");
  const [count, setCount] = useState(1);
  return (
    <>
      {Array.from({ length: count }, (_, line) => (
        <div key={line} className="rounded border border-rule p-3">
          <FieldGroup name={`${name}.${line}`} legend={t("limit", { line: line + 1 })}>
            <Figure name={`${name}.${line}.speed`} kind="speed" />
            <StretchFields name={`${name}.${line}`} />
          </FieldGroup>
        </div>
      ))}
      <div className="flex flex-wrap gap-2">
        {count < lines && (
          <button type="button" className="button" onClick={() => setCount(count + 1)}>
            {t("addLimit")}
          </button>
        )}
        {count > 1 && (
          <button type="button" className="button" onClick={() => setCount(count - 1)}>
            {t("removeLimit")}
          </button>
        )}
      </div>
    </>
  );
}

interface Props {
  readonly box: Box;
  readonly number: number;
  readonly offer: Offer;
}

/** What a ticked box asks for. */
export function EntryFields({ box, number, offer }: Props): ReactNode {
  const t = useTranslations("orders.form");
  const name = boxField(box);
  const kind = INSTRUCTIONS[box.instruction];
  switch (kind) {
    case "tick":
      return null;
    case "place":
      return <PlaceFields name={name} legend={t("eoa")} />;
    case "stretch":
      return <StretchFields name={name} />;
    case "speedLimits":
      return <SpeedLimits name={name} lines={box.lines ?? 1} />;
    case "speed":
    case "distance":
      return <Figure name={name} kind={kind} />;
    case "phrase":
    case "text":
      return <Field name={name} label={t("wording", { number })} maxLength={MOST_CHARACTERS[kind]} />;
    case "orderNumber":
      return (
        <Choice name={name} label={t("openOrder")} defaultValue={offer.chosen ?? ""}>
          <option value="">{t("choose")}</option>
          {offer.orders.map((order) => (
            <option key={order.number} value={order.number}>
              {order.label}
            </option>
          ))}
        </Choice>
      );
  }
}
