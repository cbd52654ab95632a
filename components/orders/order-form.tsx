"use client";

import { useTranslations } from "next-intl";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";
import { MOST_CHARACTERS, ORDER_FORMS, type OrderType } from "@/lib/operations/orders/forms";
import type { OrderContent, WrittenOrder } from "@/lib/operations/orders/order";
import { orderAddress } from "./addresses";
import type { Offer } from "./entry-fields";
import { FieldGroup } from "./field-group";
import { InstructionBox } from "./instruction-box";
import { orderRequestOf } from "./order-request";
import { PlaceFields } from "./place-fields";

interface Props {
  readonly type: OrderType;
  readonly organisation: string;
  readonly start: Partial<Pick<OrderContent, "signalBox" | "trainNumber" | "at" | "track" | "points">>;
  readonly offer: Offer;
}

/** Only the browser knows the signal box's local time. */
function setToNow(input: HTMLInputElement | null): void {
  if (!input || input.value) return;
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  input.value = input.type === "date" ? local.slice(0, 10) : local.slice(11, 16);
}

/** An order cannot be taken back, so Enter in a field, as when choosing a place, must not record it. */
function ignoreEnter(event: KeyboardEvent): void {
  if (event.key === "Enter" && !(event.target instanceof HTMLButtonElement)) event.preventDefault();
}

export function OrderForm({ type, organisation, start, offer }: Props): ReactNode {
  const t = useTranslations("orders");
  const [recorded, setRecorded] = useState<WrittenOrder>();
  const { boxes, shunting } = ORDER_FORMS[type];

  if (recorded)
    return (
      <p role="status">
        <a href={orderAddress(recorded.id)} className="link">
          {t("form.recorded", { number: recorded.authorisationNumber })}
        </a>
      </p>
    );

  return (
    <RequestForm<WrittenOrder>
      path="/api/v1/orders"
      body={(entered) => orderRequestOf(type, organisation, entered)}
      submit={t("form.submit")}
      onDone={(order) => {
        setRecorded(order);
        location.replace(orderAddress(order.id));
      }}
    >
      <div role="presentation" onKeyDown={ignoreEnter} className="space-y-4">
        <h2>{t("form.head")}</h2>
        <div className="grid grid-cols-2 items-end gap-3 sm:grid-cols-4">
          <div className="col-span-2">
            <Field
              name="signalBox"
              label={t("fields.signalBox")}
              maxLength={MOST_CHARACTERS.signalBox}
              defaultValue={start.signalBox}
            />
          </div>
          <Field name="date" label={t("fields.date")} type="date" ref={setToNow} />
          <Field name="time" label={t("fields.time")} type="time" ref={setToNow} />
          <div className="sm:col-span-2">
            <Field
              name="trainNumber"
              label={t(shunting ? "fields.movementNumber" : "fields.trainNumber")}
              defaultValue={start.trainNumber}
            />
          </div>
          <Field name="track" label={t("fields.track")} maxLength={MOST_CHARACTERS.track} defaultValue={start.track} />
        </div>
        <PlaceFields
          name="at"
          legend={t("fields.at")}
          hint={t("form.placeHint")}
          start={start.at}
          points={start.points}
        />
        <div className="pt-2">
          <FieldGroup name="instructions" legend={<h2>{t("fields.instructions")}</h2>} hint={t("form.boxesHint")}>
            {boxes.map((box, index) => (
              <InstructionBox key={box.instruction} box={box} number={index + 1} offer={offer} />
            ))}
          </FieldGroup>
        </div>
        <p className="border-t border-rule pt-3 text-muted">{t("form.final", { organisation })}</p>
      </div>
    </RequestForm>
  );
}
