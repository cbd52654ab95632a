import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import type { PageProps } from "@/components/elements/view-request";
import { TrainingNotice } from "@/components/ertms/training-notice";
import { logAddress, newOrderAddress } from "@/components/orders/addresses";
import { OrderChoice } from "@/components/orders/order-choice";
import { OrderForm } from "@/components/orders/order-form";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { MessagesFor } from "@/components/ui/messages-for";
import { plainTrainNumber } from "@/lib/composition/succession";
import { words } from "@/lib/language/words";
import { ertmsRulePath } from "@/lib/operations/ertms-rules/numbers";
import { ORDER_FORMS } from "@/lib/operations/orders/forms";
import { listOrders } from "@/lib/operations/orders/log";
import { offerWords, orderName } from "@/lib/operations/orders/order-words";
import { organisationsOf } from "@/lib/operations/orders/organisation";
import { newOrderQuerySchema } from "@/lib/operations/orders/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const type = newOrderQuerySchema.safeParse(await searchParams).data?.type;
  return { title: type ? orderName(type) : words("orders.log.write") };
}

export default async function NewOrderPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = newOrderQuerySchema.safeParse(await searchParams).data ?? notFound();
  const { type, trainNumber, revoke } = query;
  const actor = await actorOrSignIn(newOrderAddress(query));
  const organisation = organisationsOf(actor).find(({ code }) => code === (query.organisation ?? code));
  if (!organisation) return <NotAllowed actor={actor} />;
  const crumbs = [{ name: words("orders.title"), href: logAddress({ organisation: query.organisation }) }];

  if (!type)
    return (
      <div className="page space-y-4">
        <Breadcrumbs crumbs={crumbs} />
        <h1>{words("orders.log.write")}</h1>
        <TrainingNotice />
        <OrderChoice query={{ organisation: query.organisation, trainNumber }} />
      </div>
    );

  const { store } = await servedRegister();
  const open = type === "04" ? (await listOrders(store, organisation, { open: "true" })).items : [];
  const meant = open.filter((order) =>
    revoke
      ? order.authorisationNumber === revoke
      : trainNumber && plainTrainNumber(order.trainNumber) === plainTrainNumber(trainNumber),
  );
  const held = meant.length === 1 ? meant[0] : undefined;
  const offered = open.map((order) => ({ number: order.authorisationNumber, label: offerWords(order) }));
  const { rules, reconstructed } = ORDER_FORMS[type];

  return (
    <div className="page max-w-3xl space-y-4">
      <Breadcrumbs crumbs={crumbs} />
      <h1>{orderName(type)}</h1>
      <p>
        <span className="mr-2">{words(`orders.uses.${type}`)}</span>{" "}
        {rules.map((number) => (
          <a key={number} href={ertmsRulePath(number)} className="link mr-3 inline-block min-h-6">
            {words("orders.rule", { number })}
          </a>
        ))}
      </p>
      <TrainingNotice />
      {reconstructed && (
        <p className="border-l-4 border-condition bg-condition-wash px-3 py-2">{words("orders.reconstructed")}</p>
      )}
      {type === "04" && open.length === 0 ? (
        <p className="text-base">{words("orders.form.noneOpen")}</p>
      ) : (
        <MessagesFor namespaces={["orders", "access"]}>
          <OrderForm
            type={type}
            organisation={organisation.code}
            start={held ?? { trainNumber }}
            offer={{ orders: offered, chosen: held?.authorisationNumber }}
          />
        </MessagesFor>
      )}
    </div>
  );
}
