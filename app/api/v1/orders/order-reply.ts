import { accessReply, requireActor } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import type { Actor } from "@/lib/access/permissions";
import { faultWords } from "@/lib/operations/orders/order-words";
import { organisationsOf } from "@/lib/operations/orders/organisation";
import { isOrderRefusal, OrderRefusal, type OrderFault } from "@/lib/operations/orders/refusal";

const STATUSES: Partial<Record<OrderFault["cause"], Problem["status"]>> = {
  whichLog: 400,
  noLog: 403,
  otherLog: 403,
  unknownOrder: 404,
  alreadyRevoked: 409,
};

/** As `accessReply`, for those who keep a log of orders. */
export const orderReply = (request: Request, work: (actor: Actor) => Promise<object>): Promise<Response> =>
  accessReply(async () => {
    try {
      const actor = await requireActor(request);
      if (organisationsOf(actor).length === 0) throw new OrderRefusal("", { cause: "noLog" });
      return await work(actor);
    } catch (error) {
      if (!isOrderRefusal(error)) throw error;
      const { field, fault } = error;
      throw new Problem(STATUSES[fault.cause] ?? 422, [{ field, message: faultWords(fault) }]);
    }
  });
