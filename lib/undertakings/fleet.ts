/** An undertaking's vehicle types and trains. Every function takes the company, and sees no other's. */
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { composedTrainSchema, type ComposedTrain } from "../compatibility/composed-train";
import { vehicleTypeSchema } from "../compatibility/vehicles/vehicle";
import { trainText } from "../retrieval/routes/packed-train";
import { deleteFleetRow, fleetRow, fleetRows, insertFleetRow, updateFleetRow, type FleetRow } from "../store/fleet";
import type { Store } from "../store/store";

export const MOST_FLEET_ENTRIES = 500;

const name = z.string().trim().min(1).max(100);

/** The body of `POST /fleet` and `PUT /fleet/{id}`. */
export const fleetEntrySchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("vehicle"), name, content: vehicleTypeSchema }),
  z.strictObject({ kind: z.literal("train"), name, content: composedTrainSchema }),
]);

export type FleetContent = z.output<typeof fleetEntrySchema>;

export type FleetEntry = FleetContent & {
  readonly id: string;
  readonly savedBy: string;
  readonly savedAt: string;
  /** The entry as a route check takes it, and as an address holds it. A vehicle type runs alone. */
  readonly train: ComposedTrain;
  readonly trainText: string;
};

interface Keeper {
  readonly email: string;
  readonly company: string;
}

function entryOf({ id, kind, name, content, savedBy, savedAt }: FleetRow): FleetEntry {
  const entry = fleetEntrySchema.parse({ kind, name, content: JSON.parse(content) as unknown });
  const train = entry.kind === "train" ? { ...entry.content, name } : { name, vehicles: [{ ...entry.content, name }] };
  return { id, ...entry, savedBy, savedAt: savedAt.toISOString(), train, trainText: trainText(train) };
}

const rowOf = (id: string, { email, company }: Keeper, { kind, name, content }: FleetContent): FleetRow => ({
  id,
  company,
  kind,
  name,
  content: JSON.stringify({ ...content, name }),
  savedBy: email,
  savedAt: new Date(),
});

/** By name. */
export const listFleet = async (store: Store, company: string): Promise<FleetEntry[]> =>
  (await fleetRows(store, company)).map(entryOf);

export async function findInFleet(store: Store, company: string, id: string): Promise<FleetEntry | null> {
  const row = await fleetRow(store, company, id);
  return row && entryOf(row);
}

/** Null if the fleet is full. */
export async function addToFleet(store: Store, keeper: Keeper, entry: FleetContent): Promise<FleetEntry | null> {
  const row = rowOf(randomUUID(), keeper, entry);
  return (await insertFleetRow(store, row, MOST_FLEET_ENTRIES)) ? entryOf(row) : null;
}

export async function replaceInFleet(
  store: Store,
  keeper: Keeper,
  id: string,
  entry: FleetContent,
): Promise<FleetEntry | null> {
  const row = rowOf(id, keeper, entry);
  return (await updateFleetRow(store, row)) ? entryOf(row) : null;
}

export const removeFromFleet = (store: Store, company: string, id: string): Promise<boolean> =>
  deleteFleetRow(store, company, id);
