import type { Entry } from "../../network/entries";
import { placeIn } from "../../network/states";
import type { Flaw } from "../flaw";
import type { ElementRule } from "./element-rule";

/** No line in Europe is kilometred this far. */
export const FARTHEST_KILOMETRE = 3000;

function coordinates(entry: Entry, state: string): Flaw | null {
  if (entry.datum?.kind !== "location") return null;
  const { latitude, longitude } = entry.datum;
  if (latitude === null || longitude === null) return null;
  const value = `${latitude}, ${longitude}`;
  const placement = placeIn(state, { latitude, longitude });
  if (placement === "swapped")
    return { rule: "swapped-coordinates", entry, value, expected: `${longitude}, ${latitude}` };
  const onEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return placement === "outside" || !onEarth ? { rule: "foreign-coordinates", entry, value, expected: state } : null;
}

function kilometre(entry: Entry): Flaw | null {
  const stated = entry.datum?.kind === "location" ? (entry.datum.kilometre ?? 0) : 0;
  const value = String(stated);
  if (Math.abs(stated) > FARTHEST_KILOMETRE)
    return { rule: "kilometre-in-metres", entry, value, expected: (stated / 1000).toFixed(3) };
  return stated < 0 ? { rule: "negative-kilometre", entry, value } : null;
}

/** Every location that an element states: a point's, a tunnel's portals, and a track's ends. */
export const locations: ElementRule = ({ entries }, { state }) =>
  entries
    .filter(({ datum }) => datum?.kind === "location")
    .flatMap((entry) => [coordinates(entry, state), kilometre(entry)])
    .filter((flaw) => flaw !== null);
