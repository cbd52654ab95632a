import type { FleetEntry } from "./generated/client";
import type { Store } from "./store";

export type FleetRow = FleetEntry;

export const fleetRows = (store: Store, company: string): Promise<FleetRow[]> =>
  store.database.fleetEntry.findMany({ where: { company }, orderBy: [{ name: "asc" }, { id: "asc" }] });

export const fleetRow = (store: Store, company: string, id: string): Promise<FleetRow | null> =>
  store.database.fleetEntry.findFirst({ where: { id, company } });

/** False if the company already has `most` entries. */
export const insertFleetRow = (store: Store, row: FleetRow, most: number): Promise<boolean> =>
  store.write(async ({ fleetEntry }) => {
    if ((await fleetEntry.count({ where: { company: row.company } })) >= most) return false;
    await fleetEntry.create({ data: row });
    return true;
  });

/** False if the company has no such entry. */
export const updateFleetRow = (store: Store, { id, company, ...data }: FleetRow): Promise<boolean> =>
  store.write(async ({ fleetEntry }) => (await fleetEntry.updateMany({ where: { id, company }, data })).count > 0);

export const deleteFleetRow = (store: Store, company: string, id: string): Promise<boolean> =>
  store.write(async ({ fleetEntry }) => (await fleetEntry.deleteMany({ where: { id, company } })).count > 0);
