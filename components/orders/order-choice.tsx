import type { ReactNode } from "react";
import type { Query } from "@/components/ui/addresses";
import { words } from "@/lib/language/words";
import { ORDER_TYPES } from "@/lib/operations/orders/forms";
import { orderName } from "@/lib/operations/orders/order-words";
import { newOrderAddress } from "./addresses";

/** Links to the six forms. `query` is what they start with. */
export function OrderChoice({ query }: { readonly query: Query }): ReactNode {
  return (
    <ul className="grid gap-x-6 gap-y-3 sm:grid-cols-2 lg:grid-cols-3">
      {ORDER_TYPES.map((type) => (
        <li key={type}>
          <a href={newOrderAddress({ type, ...query })} className="link font-medium">
            {orderName(type)}
          </a>
          <p className="text-muted max-sm:hidden">{words(`orders.uses.${type}`)}</p>
        </li>
      ))}
    </ul>
  );
}
