import { findOrder } from "@/lib/operations/orders/log";
import { OrderRefusal } from "@/lib/operations/orders/refusal";
import { servedRegister } from "@/lib/snapshot/served-register";
import { orderReply } from "../order-reply";

export function GET(
  request: Request,
  { params }: { readonly params: Promise<{ readonly id: string }> },
): Promise<Response> {
  return orderReply(request, async (actor) => {
    const order = await findOrder((await servedRegister()).store, actor, (await params).id);
    if (!order) throw new OrderRefusal("id", { cause: "unknownOrder" });
    return order;
  });
}
