import { setbackSchema, type Source, type SourceSetback } from "../network/source";
import { recordAudit } from "./audit";
import type { Store } from "./store";

/** Renewed while a source is being asked, so that a crash holds up the next try only briefly. */
export const SOURCE_LEASE_MS = 30_000;

export async function listSources({ database }: Store): Promise<Source[]> {
  const rows = await database.source.findMany({ omit: { leaseUntil: true }, orderBy: { state: "asc" } });
  return rows.map(({ setback, ...row }) => ({
    ...row,
    setback: setback === null ? null : setbackSchema.parse(JSON.parse(setback)),
  }));
}

/** Without `scheduled`, a new source is not, and a known one stays as it is. */
export function saveSource(
  store: Store,
  actor: string,
  { state, url, scheduled }: Pick<Source, "state" | "url"> & { readonly scheduled?: boolean },
): Promise<void> {
  return store.write(async (transaction) => {
    const known = await transaction.source.findUnique({ where: { state } });
    const terms = { url, scheduled: scheduled ?? known?.scheduled ?? false };
    if (known?.url === url && known.scheduled === terms.scheduled) return;
    const untried = known?.url === url ? {} : { triedAt: null, setback: null };
    await transaction.source.upsert({
      where: { state },
      create: { state, ...terms },
      update: { ...terms, ...untried },
    });
    await recordAudit(transaction, { actor, action: "source-saved", subject: state, detail: terms });
  });
}

/** Its releases stay. False where there was none. */
export function removeSource(store: Store, actor: string, state: string): Promise<boolean> {
  return store.write(async (transaction) => {
    const { count } = await transaction.source.deleteMany({ where: { state } });
    if (count > 0) await recordAudit(transaction, { actor, action: "source-removed", subject: state });
    return count > 0;
  });
}

const leaseEnd = (): Date => new Date(Date.now() + SOURCE_LEASE_MS);

/** False while another process is at it. */
export async function claimSource(store: Store, state: string): Promise<boolean> {
  const where = { state, OR: [{ leaseUntil: null }, { leaseUntil: { lt: new Date() } }] };
  return (await store.write(({ source }) => source.updateMany({ where, data: { leaseUntil: leaseEnd() } }))).count > 0;
}

export async function renewSource(store: Store, state: string): Promise<void> {
  const where = { state, leaseUntil: { not: null } };
  await store.write(({ source }) => source.updateMany({ where, data: { leaseUntil: leaseEnd() } }));
}

export async function releaseSource(store: Store, state: string, setback: SourceSetback | null): Promise<void> {
  const triedAt = new Date();
  const data = {
    triedAt,
    leaseUntil: null,
    setback: setback && JSON.stringify(setback),
    ...(!setback && { caughtUpAt: triedAt }),
  };
  await store.write(({ source }) => source.updateMany({ where: { state }, data }));
}
