import { jsonBodyOf, queryOf } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { listOrders } from "@/lib/operations/orders/log";
import { logReport } from "@/lib/operations/orders/log-report";
import { organisationFor } from "@/lib/operations/orders/organisation";
import { recordOrder } from "@/lib/operations/orders/record";
import { logFilterSchema, logPageSchema, orderRequestSchema } from "@/lib/operations/orders/requests";
import { citationOf } from "@/lib/retrieval/citation";
import { servedRegister } from "@/lib/snapshot/served-register";
import { orderReply } from "./order-reply";

export function GET(request: Request): Promise<Response> {
  return orderReply(request, async (actor) => {
    const register = await servedRegister();
    const query = queryOf(request);
    const filter = logFilterSchema.parse(query);
    const file = downloadQuerySchema.parse(query);
    const organisation = organisationFor(actor, filter.organisation);
    if (!file.format) return listOrders(register.store, organisation, filter, logPageSchema.parse(query));

    const { items } = await listOrders(register.store, organisation, filter);
    const citation = citationOf(await register.snapshot());
    return reportDownload(`orders-${organisation.code}`, file, citation, logReport(organisation, filter, items));
  });
}

export function POST(request: Request): Promise<Response> {
  return orderReply(request, async (actor) => {
    const asked = orderRequestSchema.parse(await jsonBodyOf(request));
    return Response.json(await recordOrder(await servedRegister(), actor, asked), { status: 201 });
  });
}
