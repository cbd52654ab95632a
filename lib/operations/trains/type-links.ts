/** Which of a company's vehicle types stands for a series or a vehicle. It holds for all the company's trains. */
import { z } from "zod";
import type { VehicleType } from "../../compatibility/vehicles/vehicle";
import { groupBy } from "../../network/group-by";
import { readTypeLinks, writeTypeLinks } from "../../store/message-settings";
import type { Store } from "../../store/store";
import { listFleet } from "../../undertakings/fleet";
import type { Car } from "./lineup";

export const MOST_TYPE_LINKS = 5000;

const keySchema = z.string().regex(/^((traction|hauled):\d\d-\d{4}(-\d{3})?|named:[^\p{Cc}]{1,255})$/u);

/** The body of `POST /trains/type-links`. `type` is the id of a vehicle of the fleet, or null to remove the link. */
export const typeLinkSchema = z.strictObject({ key: keySchema, type: z.string().min(1).max(100).nullable() });

export type TypeLink = z.output<typeof typeLinkSchema>;

export interface FleetType {
  readonly id: string;
  readonly name: string;
  readonly content: VehicleType;
}

export interface CompanyTypes {
  readonly types: readonly FleetType[];
  /** Only links to types that the fleet still has. */
  readonly links: ReadonlyMap<string, FleetType>;
}

/** The keys by which a vehicle can be linked. The narrowest comes first, and counts where several are linked. */
export function linkKeysOf({ kind, series, typeName }: Car): string[] {
  const named = typeName === undefined ? [] : [`named:${typeName}`];
  if (!series) return named;
  const whole = `${kind === "wagon" || kind === "coach" ? "hauled" : "traction"}:${series.country}-${series.series}`;
  return [...(series.serial ? [`${whole}-${series.serial}`] : []), ...named, whole];
}

type KeyParts = Record<"name" | "country" | "series" | "serial", string> & { kind: "traction" | "hauled" | "named" };

export function readLinkKey(key: string): KeyParts {
  const name = key.slice(key.indexOf(":") + 1);
  const [country = "", series = "", serial = ""] = name.split("-");
  const kind = key.startsWith("traction:") ? "traction" : key.startsWith("hauled:") ? "hauled" : "named";
  return { kind, name, country, series, serial };
}

export async function companyTypes(store: Store, company: string): Promise<CompanyTypes> {
  const types = (await listFleet(store, company)).flatMap((entry) =>
    entry.kind === "vehicle" ? [{ id: entry.id, name: entry.name, content: entry.content }] : [],
  );
  const byId = new Map(types.map((type) => [type.id, type]));
  const json = (await readTypeLinks(store, company)) ?? "{}";
  const stored = z.record(z.string(), z.string()).safeParse(JSON.parse(json)).data ?? {};
  const links = Object.entries(stored).flatMap(([key, id]) => {
    const type = byId.get(id);
    return type ? [[key, type] as const] : [];
  });
  return { types, links: new Map(links) };
}

export async function linkType(
  store: Store,
  company: string,
  { key, type }: TypeLink,
): Promise<"saved" | "unknown-type" | "full"> {
  const { types, links } = await companyTypes(store, company);
  if (type !== null && !types.some(({ id }) => id === type)) return "unknown-type";
  const kept = [...links].filter(([other]) => other !== key).map(([other, { id }]) => [other, id] as const);
  if (type !== null && kept.length >= MOST_TYPE_LINKS) return "full";
  const changed = Object.fromEntries(type === null ? kept : [...kept, [key, type] as const]);
  await writeTypeLinks(store, company, JSON.stringify(changed));
  return "saved";
}

/** A type whose name has the series in it. It is offered first, and never used unasked. */
function likelyType(types: readonly FleetType[], { series, typeName }: Car): FleetType | undefined {
  const hasSeries = (name: string): boolean =>
    name.match(/\d+/g)?.some((figure) => Number(figure) === Number(series?.series)) ?? false;
  return types.find(({ name }) => name.toLowerCase() === typeName?.toLowerCase() || hasSeries(name));
}

/** Vehicles of one train that one link would serve, with the link that counts for them now. */
export interface Linkable {
  readonly key: string;
  /** The key for just their variant, where they are of one. */
  readonly narrowerKey: string | null;
  readonly type: string | null;
  readonly suggested: string | null;
}

export function linkablesIn(cars: readonly Car[], { types, links }: CompanyTypes): Linkable[] {
  const keyed = cars.flatMap((car) => {
    const keys = linkKeysOf(car);
    const key = keys.find((one) => links.has(one)) ?? keys.at(-1);
    return key ? { car, key, narrowest: keys[0] } : [];
  });
  return Array.from(
    groupBy(keyed, ({ key }) => key),
    ([key, alike]) => {
      const [{ car, narrowest = key }] = alike;
      const isOneVariant = car.working && narrowest !== key && alike.every((other) => other.narrowest === narrowest);
      return {
        key,
        narrowerKey: isOneVariant ? narrowest : null,
        type: links.get(key)?.name ?? null,
        suggested: likelyType(types, car)?.id ?? null,
      };
    },
  );
}
