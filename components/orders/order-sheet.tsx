import type { ReactNode } from "react";
import { TrainingNotice } from "@/components/ertms/training-notice";
import { localDay } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { ORDER_FORMS } from "@/lib/operations/orders/forms";
import type { WrittenOrder } from "@/lib/operations/orders/order";
import { boxesOf, placeWords, statusWords, trainLabel, type WordedBox } from "@/lib/operations/orders/order-words";
import styles from "./order-sheet.module.css";

/** An order with more characters in its boxes is printed smaller, to stay on its page. */
const MOST_AT_FULL_SIZE = 400;

function Line({ name, className, children }: { name: string; className?: string; children: ReactNode }): ReactNode {
  return (
    <div className={className}>
      <dt className="text-xs text-muted">{name}</dt>
      <dd className="border-b border-dotted border-ink font-semibold">{children}</dd>
    </div>
  );
}

/** The cross is drawn, since a printer may leave out backgrounds. */
function BoxLine({ number, label, ticked, lines }: WordedBox): ReactNode {
  return (
    <li className="flex gap-3 border-t border-rule py-2 print:py-1.5">
      <span className="w-3 shrink-0 tabular-nums">{number}</span>
      <svg
        role="img"
        aria-label={words(ticked ? "orders.sheet.ticked" : "orders.sheet.notTicked")}
        viewBox="0 0 20 20"
        className="size-5 shrink-0 fill-none stroke-ink"
      >
        <rect x="1" y="1" width="18" height="18" />
        {ticked && <path d="M4 4 16 16M16 4 4 16" strokeWidth="2.5" />}
      </svg>
      <div className="min-w-0 flex-1">
        <p className={ticked ? undefined : "text-muted"}>{label}</p>
        {lines.map((line, index) => (
          <p key={index} className="border-b border-dotted border-ink font-semibold">
            {line}
          </p>
        ))}
      </div>
    </li>
  );
}

/** The filled-in form, which prints as one A4 page. */
export function OrderSheet({ order }: { readonly order: WrittenOrder }): ReactNode {
  const { type, organisation, recordedBy, recordedAt } = order;
  const status = statusWords(order);
  const boxes = boxesOf(order);
  const isLong = boxes.flatMap(({ lines }) => lines).join().length > MOST_AT_FULL_SIZE;
  return (
    <article
      className={`${isLong ? (styles.long ?? "") : ""} space-y-4 wrap-anywhere border-2 border-ink p-4 sm:p-6 print:space-y-3 print:p-4`}
    >
      <h1>
        <span className="block text-base tracking-normal">{words("orders.heading", { type })}</span>{" "}
        {words(`orders.titles.${type}`)}
      </h1>
      <TrainingNotice />
      <dl className="grid grid-cols-2 items-end gap-x-6 gap-y-3 sm:grid-cols-4 print:grid-cols-4 print:gap-y-2">
        <Line name={words("orders.fields.signalBox")} className="col-span-2">
          {order.signalBox}
        </Line>
        <Line name={words("orders.fields.date")}>{localDay(order.date)}</Line>
        <Line name={words("orders.fields.time")}>{order.time}</Line>
        <Line name={trainLabel(type)} className="col-span-2">
          {order.trainNumber}
        </Line>
        <Line name={words("orders.fields.track")} className="col-span-2">
          {order.track}
        </Line>
        <Line name={words("orders.fields.at")} className="col-span-full">
          {placeWords(order, order.at)}
        </Line>
      </dl>
      <ol aria-label={words("orders.fields.instructions")} className="border-b border-rule">
        {boxes.map((box) => (
          <BoxLine key={box.number} {...box} />
        ))}
      </ol>
      <dl className="grid grid-cols-2 gap-x-6 text-lg">
        <Line name={words("orders.fields.authorisationNumber")}>{order.authorisationNumber}</Line>
        {status && <Line name={words("orders.fields.status")}>{status}</Line>}
      </dl>
      <div className="space-y-1 text-xs text-muted">
        <p>{words("orders.sheet.onlyTicked")}</p>
        <p>{words(ORDER_FORMS[type].reconstructed ? "orders.reconstructed" : "orders.source")}</p>
        <p>{words("orders.sheet.recorded", { organisation, email: recordedBy, at: new Date(recordedAt) })}</p>
      </div>
    </article>
  );
}
