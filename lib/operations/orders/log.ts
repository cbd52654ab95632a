import type { Actor } from "../../access/permissions";
import { plainTrainNumber } from "../../composition/succession";
import type { Store } from "../../store/store";
import {
  countOrderRows,
  readOrderRow,
  readOrderRows,
  type OrderRow,
  type OrderRowFilter,
} from "../../store/written-orders";
import { orderContentSchema, type WrittenOrder } from "./order";
import { organisationsOf, type Organisation } from "./organisation";
import type { LogFilter, LogPage } from "./requests";

export interface OrderList {
  readonly items: readonly WrittenOrder[];
  readonly total: number;
  readonly nextCursor: string | null;
}

const mention = (other?: { id: string; number: number }): WrittenOrder["revokes"] =>
  other ? { id: other.id, authorisationNumber: other.number } : null;

export function orderOf(row: OrderRow, { code }: Organisation): WrittenOrder {
  const content = orderContentSchema.parse(JSON.parse(row.content));
  const standing = row.revocation ? "revoked" : "open";
  return {
    id: row.id,
    organisation: code,
    authorisationNumber: row.number,
    ...content,
    status: content.type === "03" ? standing : null,
    revokedBy: mention(row.revocation?.revoking),
    revokes: mention(row.revoking?.revoked),
    recordedBy: row.recordedBy,
    recordedAt: row.recordedAt.toISOString(),
  };
}

const rowFilter = ({ log }: Organisation, { trainNumber, day, type, open }: LogFilter): OrderRowFilter => ({
  log,
  train: trainNumber && plainTrainNumber(trainNumber),
  day,
  type,
  open: open && open === "true",
});

export const countOrders = (store: Store, organisation: Organisation, filter: LogFilter): Promise<number> =>
  countOrderRows(store, rowFilter(organisation, filter));

/** Newest first. Without a page, all of them. */
export async function listOrders(
  store: Store,
  organisation: Organisation,
  filter: LogFilter,
  page?: LogPage,
): Promise<OrderList> {
  const oneMore = page && { before: page.cursor, limit: page.limit + 1 };
  const rows = await readOrderRows(store, rowFilter(organisation, filter), oneMore);
  const items = rows.slice(0, page?.limit).map((row) => orderOf(row, organisation));
  const nextCursor = rows.length > items.length ? String(items.at(-1)?.authorisationNumber) : null;
  return { items, total: await countOrders(store, organisation, filter), nextCursor };
}

/** Null also for an order of another organisation. */
export async function findOrder(store: Store, actor: Actor, id: string): Promise<WrittenOrder | null> {
  const row = /^[\w-]+$/.test(id) ? await readOrderRow(store, id) : null;
  const organisation = organisationsOf(actor).find(({ log }) => log === row?.log);
  return row && organisation ? orderOf(row, organisation) : null;
}
