import type { Prisma, WrittenOrder } from "./generated/client";
import type { Store, Transaction } from "./store";

const MENTION = { select: { id: true, number: true } } as const;
const include = { revocation: { select: { revoking: MENTION } }, revoking: { select: { revoked: MENTION } } } as const;

export type OrderRow = Prisma.WrittenOrderGetPayload<{ include: typeof include }>;

export interface OrderRowFilter {
  readonly log: string;
  readonly train?: string;
  readonly day?: string;
  readonly type?: string;
  readonly open?: boolean;
}

const OPEN = { type: "03", revocation: { is: null } };

function whereOf({ open, ...columns }: OrderRowFilter): Prisma.WrittenOrderWhereInput {
  if (open === undefined) return columns;
  return open ? { ...columns, AND: OPEN } : { ...columns, NOT: { AND: OPEN } };
}

/** Takes the log's next number. The transaction holds the write lock, so no other writer can take the same. */
export async function appendOrderRow(
  { writtenOrder }: Transaction,
  { revokedId, ...row }: Omit<WrittenOrder, "number" | "recordedAt"> & { readonly revokedId?: string },
): Promise<OrderRow> {
  const { _max: last } = await writtenOrder.aggregate({ where: { log: row.log }, _max: { number: true } });
  const revoking = revokedId === undefined ? undefined : { create: { revokedId } };
  return writtenOrder.create({
    data: { ...row, number: (last.number ?? 0) + 1, recordedAt: new Date(), revoking },
    include,
  });
}

export const orderRowNumbered = (
  { writtenOrder }: Transaction,
  log: string,
  number: number,
): Promise<OrderRow | null> => writtenOrder.findUnique({ where: { log_number: { log, number } }, include });

export const readOrderRow = ({ database }: Store, id: string): Promise<OrderRow | null> =>
  database.writtenOrder.findUnique({ where: { id }, include });

/** Newest first. */
export const readOrderRows = (
  { database }: Store,
  filter: OrderRowFilter,
  { before, limit }: { readonly before?: number; readonly limit?: number } = {},
): Promise<OrderRow[]> =>
  database.writtenOrder.findMany({
    where: { ...whereOf(filter), number: { lt: before } },
    orderBy: { number: "desc" },
    take: limit,
    include,
  });

export const countOrderRows = ({ database }: Store, filter: OrderRowFilter): Promise<number> =>
  database.writtenOrder.count({ where: whereOf(filter) });
