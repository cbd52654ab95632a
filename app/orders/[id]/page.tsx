import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import type { PageProps } from "@/components/elements/view-request";
import { logAddress, newOrderAddress, orderAddress } from "@/components/orders/addresses";
import { OrderSheet } from "@/components/orders/order-sheet";
import { PrintButton } from "@/components/ui/print-button";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { words } from "@/lib/language/words";
import { countOrders, findOrder } from "@/lib/operations/orders/log";
import type { WrittenOrder } from "@/lib/operations/orders/order";
import { organisationFor } from "@/lib/operations/orders/organisation";
import { servedRegister } from "@/lib/snapshot/served-register";

const ownOrder = cache(async (id: string): Promise<WrittenOrder> => {
  const actor = await actorOrSignIn(orderAddress(id));
  return (await findOrder((await servedRegister()).store, actor, id)) ?? notFound();
});

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  const { type, authorisationNumber } = await ownOrder((await params).id);
  return { title: words("orders.sheet.pageTitle", { type, number: authorisationNumber }) };
}

export default async function OrderPage({ params }: PageProps<"id">): Promise<ReactNode> {
  const order = await ownOrder((await params).id);
  const { organisation, authorisationNumber: number, trainNumber, status } = order;
  const log = organisationFor(await actorOrSignIn(orderAddress(order.id)), organisation);
  const holding = await countOrders((await servedRegister()).store, log, { trainNumber, open: "true" });
  return (
    <div className="page max-w-3xl print:max-w-none print:p-px">
      <div className="mb-4 space-y-3 print:hidden">
        <Breadcrumbs crumbs={[{ name: words("orders.title"), href: logAddress({ organisation }) }]} />
        <p className="text-base">
          {words("orders.sheet.answer", { status: status ?? "none", train: trainNumber, number })}
        </p>
        {holding > (status === "open" ? 1 : 0) && (
          <p className="border-l-4 border-condition bg-condition-wash px-3 py-2 font-medium">
            <a href={logAddress({ organisation, trainNumber, open: "true" })} className="link">
              {words("orders.sheet.stillHeld", { count: holding, train: trainNumber })}
            </a>
          </p>
        )}
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          {status === "open" && (
            <a href={newOrderAddress({ type: "04", revoke: number, organisation })} className="button button-primary">
              {words("orders.sheet.revoke")}
            </a>
          )}
          <PrintButton />
          {(["revokedBy", "revokes"] as const).map((tie) => {
            const other = order[tie];
            return (
              other && (
                <a key={tie} href={orderAddress(other.id)} className="link">
                  {words(`orders.sheet.${tie}`, { number: other.authorisationNumber })}
                </a>
              )
            );
          })}
          <a href={logAddress({ organisation, trainNumber })} className="link">
            {words("orders.sheet.ofTrain", { train: trainNumber })}
          </a>
        </div>
      </div>
      <OrderSheet order={order} />
    </div>
  );
}
