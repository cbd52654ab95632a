import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { localDay } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { WrittenOrder } from "@/lib/operations/orders/order";
import { instructionWords, orderName, placeWords, statusWords } from "@/lib/operations/orders/order-words";
import { newOrderAddress, orderAddress } from "./addresses";

/** On a phone, an order's number, time and train share a line, and the rest stands beneath. */
const STACKED =
  "max-sm:[&_thead]:sr-only max-sm:[&_tr]:flex max-sm:[&_tr]:flex-wrap max-sm:[&_tr]:gap-x-4 max-sm:[&_tr]:border-b max-sm:[&_tr]:border-rule max-sm:[&_tr]:py-2 max-sm:[&_td]:border-0! max-sm:[&_td]:p-0! max-sm:[&_td:nth-child(n+4)]:w-full";

function Row({ order }: { readonly order: WrittenOrder }): ReactNode {
  const { id, organisation, authorisationNumber, status, track } = order;
  return (
    <tr>
      <td className="font-semibold tabular-nums">{authorisationNumber}</td>
      <td className="whitespace-nowrap tabular-nums">
        {localDay(order.date)} {order.time}
      </td>
      <td className="font-medium tabular-nums">{order.trainNumber}</td>
      <td className="wrap-anywhere sm:w-2/5 sm:min-w-56">
        <a href={orderAddress(id)} className="link font-medium">
          {orderName(order.type)}
        </a>
        <ul>
          {instructionWords(order).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </td>
      <td className="wrap-anywhere max-sm:text-muted sm:min-w-32">
        {words("orders.log.position", { place: placeWords(order, order.at), track })}
        <small className="block">{words("orders.log.from", { signalBox: order.signalBox })}</small>
      </td>
      <td>
        <span className={status === "open" ? "font-semibold text-condition" : undefined}>{statusWords(order)}</span>
        {status === "open" && (
          <a
            href={newOrderAddress({ type: "04", revoke: authorisationNumber, organisation })}
            className="link block min-h-6 print:hidden"
          >
            {words("orders.sheet.revoke")}
          </a>
        )}
      </td>
    </tr>
  );
}

export function LogTable({ orders }: { readonly orders: readonly WrittenOrder[] }): ReactNode {
  const columns = (["log.number", "log.when", "log.train", "fields.type", "fields.at", "fields.status"] as const).map(
    (key) => words(`orders.${key}`),
  );
  return (
    <DataTable label={words("orders.log.title")} columns={columns} className={STACKED}>
      <tbody>
        {orders.map((order) => (
          <Row key={order.id} order={order} />
        ))}
      </tbody>
    </DataTable>
  );
}
