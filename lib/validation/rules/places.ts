import type { Datum } from "../../catalogue/datum";
import type { Entry } from "../../network/entries";
import { placeIn } from "../../network/states";
import type { Flaw } from "../flaw";
import type { ElementRule } from "./element-rule";

/** No line in Europe is kilometred this far. */
export const FARTHEST_KILOMETRE = 3000;

type Location = Extract<Datum, { kind: "location" }>;

function coordinates(entry: Entry, { latitude, longitude }: Location, state: string): Flaw | null {
  if (latitude === null || longitude === null) return null;
  const placement = placeIn(state, { latitude, longitude });
  const onEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  if (placement === "inside" || (placement === "unknown-state" && onEarth)) return null;
  const value = `${latitude}, ${longitude}`;
  return placement === "swapped"
    ? { rule: "swapped-coordinates", entry, value, expected: `${longitude}, ${latitude}` }
    : { rule: "foreign-coordinates", entry, value, expected: state };
}

function kilometre(entry: Entry, { kilometre: stated }: Location): Flaw | null {
  if (stated === null) return null;
  if (Math.abs(stated) > FARTHEST_KILOMETRE)
    return { rule: "kilometre-in-metres", entry, value: String(stated), expected: (stated / 1000).toFixed(3) };
  return stated < 0 ? { rule: "negative-kilometre", entry, value: String(stated) } : null;
}

/** Every location that an element states: a point's, a tunnel's portals, and a track's ends. */
export const locations: ElementRule = ({ entries }, { state }) => {
  const flaws: (Flaw | null)[] = [];
  for (const entry of entries)
    if (entry.datum?.kind === "location")
      flaws.push(coordinates(entry, entry.datum, state), kilometre(entry, entry.datum));
  return flaws.filter((flaw) => flaw !== null);
};
