import type { Metadata } from "next";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import type { PageProps } from "@/components/elements/view-request";
import { TrainingNotice } from "@/components/ertms/training-notice";
import { logAddress } from "@/components/orders/addresses";
import { LogFilterForm } from "@/components/orders/log-filter";
import { LogTable } from "@/components/orders/log-table";
import { OrderChoice } from "@/components/orders/order-choice";
import { PrintButton } from "@/components/ui/print-button";
import { address } from "@/components/ui/addresses";
import { fieldProblems } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { countOrders, listOrders } from "@/lib/operations/orders/log";
import { organisationsOf } from "@/lib/operations/orders/organisation";
import { logFilterSchema, logPageSchema, type LogFilter } from "@/lib/operations/orders/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export const generateMetadata = (): Metadata => ({ title: words("orders.title") });

export default async function OrdersPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = await searchParams;
  const actor = await actorOrSignIn(logAddress(query));
  const own = organisationsOf(actor);
  const organisation = own.find(({ code }) => !query.organisation || code === query.organisation);
  if (!organisation) return <NotAllowed actor={actor} />;

  const { data: asked, error } = logFilterSchema.safeParse(query);
  const page = logPageSchema.safeParse(query).data ?? logPageSchema.parse({});
  const whole = { organisation: own.length > 1 ? organisation.code : undefined };
  const filter: LogFilter = { ...asked, ...whole };
  const { store } = await servedRegister();
  const [{ items, total, nextCursor }, all, open] = await Promise.all([
    listOrders(store, organisation, filter, page),
    countOrders(store, organisation, {}),
    countOrders(store, organisation, { open: "true" }),
  ]);

  return (
    <div className="page space-y-4">
      <h1>{words("orders.title")}</h1>
      <p className="text-base">
        {words("orders.log.answer", { total: all, organisation: organisation.code })}{" "}
        {open > 0 && (
          <a href={logAddress({ ...whole, open: "true" })} className="link">
            {words("orders.log.held", { count: open })}
          </a>
        )}
      </p>
      <TrainingNotice />
      <section aria-label={words("orders.log.write")} className="space-y-2 print:hidden">
        <h2>{words("orders.log.write")}</h2>
        <OrderChoice query={{ ...whole, trainNumber: filter.trainNumber }} />
      </section>
      <h2 className="border-t border-rule pt-4">{words("orders.log.title")}</h2>
      <p className="text-muted print:hidden">{words("orders.log.private")}</p>
      <LogFilterForm
        filter={filter}
        organisations={own.map(({ code }) => code)}
        problems={error ? fieldProblems(error) : []}
      />
      {(filter.trainNumber ?? filter.day ?? filter.type ?? filter.open) && (
        <p>
          {words("orders.log.matching", { total })}{" "}
          <a href={logAddress(whole)} className="link print:hidden">
            {words("orders.log.clear")}
          </a>
        </p>
      )}
      {items.length > 0 && <LogTable orders={items} />}
      <p className="flex gap-5 empty:hidden print:hidden">
        {page.cursor && (
          <a href={logAddress(filter)} className="link">
            {words("orders.log.newest")}
          </a>
        )}
        {nextCursor && (
          <a href={logAddress({ ...filter, cursor: nextCursor })} className="link">
            {words("orders.log.older")}
          </a>
        )}
      </p>
      {total > 0 && (
        <div role="group" aria-label={words("shell.downloads.label")} className="flex flex-wrap gap-2 print:hidden">
          {(["xlsx", "csv"] as const).map((format) => (
            <a key={format} href={address("/api/v1/orders", { ...filter, format })} download className="button">
              {words(`shell.downloads.${format}`)}
            </a>
          ))}
          <PrintButton />
        </div>
      )}
    </div>
  );
}
