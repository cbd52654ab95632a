import { randomUUID } from "node:crypto";
import type { Actor } from "../../access/permissions";
import { plainTrainNumber } from "../../composition/succession";
import type { Register } from "../../snapshot/register";
import { recordAudit } from "../../store/audit";
import { appendOrderRow, orderRowNumbered, type OrderRow } from "../../store/written-orders";
import { orderOf } from "./log";
import { orderContentSchema, placesOf, type OrderContent, type WrittenOrder } from "./order";
import { organisationFor } from "./organisation";
import { OrderRefusal } from "./refusal";
import type { OrderRequest } from "./requests";

async function namedPoints(register: Register, request: OrderRequest): Promise<OrderContent["points"]> {
  const names = new Map<string, string>();
  for (const [field, { point }] of placesOf(request)) {
    if (point === undefined || names.has(point)) continue;
    const found = (await register.snapshot()).network.point(point);
    if (!found) throw new OrderRefusal(`${field}.point`, { cause: "unknownPoint", point });
    names.set(point, found.name);
  }
  return Array.from(names, ([id, name]) => ({ id, name }));
}

/** A signal box's clock goes back an hour each autumn. */
const CLOCK_CHANGE_MINUTES = 60;

const minutesOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

/** Order 04 revokes an order 03 that still holds the same train (rule 6.33). */
function revocable(named: OrderRow | null, number: number, { trainNumber, date, time }: OrderContent): OrderRow {
  const field = "instructions.revoke";
  const train = plainTrainNumber(trainNumber);
  if (!named) throw new OrderRefusal(field, { cause: "unknownNumber", number });
  if (named.type !== "03") throw new OrderRefusal(field, { cause: "notStandstill", number, type: named.type });
  if (named.train !== train) throw new OrderRefusal(field, { cause: "otherTrain", number, held: named.train, train });
  if (named.revocation)
    throw new OrderRefusal(field, { cause: "alreadyRevoked", number, by: named.revocation.revoking.number });
  const held = orderContentSchema.parse(JSON.parse(named.content));
  const tooEarly = { cause: "beforeStandstill", number, day: held.date, time: held.time } as const;
  if (date < held.date) throw new OrderRefusal("date", tooEarly);
  if (date === held.date && minutesOf(time) < minutesOf(held.time) - CLOCK_CHANGE_MINUTES)
    throw new OrderRefusal("time", tooEarly);
  return named;
}

/** The check of an order 04, the number and the audit entry share one transaction, so a refusal uses up no number. */
export async function recordOrder(register: Register, actor: Actor, request: OrderRequest): Promise<WrittenOrder> {
  const { organisation: code, ...filledIn } = request;
  const organisation = organisationFor(actor, code);
  const content = { ...filledIn, points: await namedPoints(register, request) };
  const { log } = organisation;
  const { revoke } = content.instructions;

  return register.store.write(async (transaction) => {
    const revoked =
      revoke?.kind === "orderNumber"
        ? revocable(await orderRowNumbered(transaction, log, revoke.value), revoke.value, content)
        : undefined;
    const row = await appendOrderRow(transaction, {
      id: randomUUID(),
      log,
      type: content.type,
      train: plainTrainNumber(content.trainNumber),
      day: content.date,
      content: JSON.stringify(content),
      recordedBy: actor.email,
      revokedId: revoked?.id,
    });
    // Others read the audit log, so it tells nothing of what the order says.
    await recordAudit(transaction, {
      actor: actor.email,
      action: "order-recorded",
      subject: organisation.code,
      detail: { authorisationNumber: row.number },
    });
    return orderOf(row, organisation);
  });
}
