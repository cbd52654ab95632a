import type { TunnelInForce } from "../../../network/in-force";
import { tunnelsOn } from "../../../retrieval/routes/strip-tunnels";
import type { Entry } from "../entry";
import { atEntry, atExit, between, somewhereIn, type Place } from "../places";
import type { Site } from "../sites";

export interface Tunnel {
  readonly kind: "tunnel";
  readonly name: string | null;
  /** The longest that is stated for it on the way, or the distance between its portals if that is more. */
  readonly lengthMetres: number | null;
}

/** A tunnel as one section or point describes it. */
interface Part extends Omit<Tunnel, "kind"> {
  readonly place: Place;
  /** Twice the index of its point, or one more for the section that follows. */
  readonly step: number;
}

/** From this length the TSI on safety in railway tunnels asks for a fire category of passenger trains. */
const LONG_METRES = 1000;

const longest = (lengths: readonly (number | null)[]): number | null =>
  Math.max(0, ...lengths.map((length) => length ?? 0)) || null;

/** Not the sum of its parts, which the check takes to be safe: some managers state the whole length for each part. */
const statedLength = (tunnels: readonly TunnelInForce[], name: string | null): number | null =>
  longest(tunnels.flatMap(({ id, values }) => (id === name ? values.numbers("tunnelLength") : [])));

/** The register does not say which of a point's tracks a train takes, so a tunnel on any of them counts. */
function partsAt({ descriptions }: Site["exit"], place: Place, step: number): Part[] {
  const tunnels = descriptions.flatMap(({ tracks }) => tracks.flatMap((track) => track.tunnels));
  const names = new Set(tunnels.map(({ id }) => id));
  return Array.from(names, (name) => ({ name, lengthMetres: statedLength(tunnels, name), place, step }));
}

const partsOn = (site: Site, index: number): Part[] => [
  ...(index === 0 ? partsAt(site.entry, atEntry(site), 0) : []),
  ...tunnelsOn(site).map(({ from, to, value: { name, lengthMetres, placed } }) => ({
    name,
    lengthMetres: name === null ? lengthMetres : statedLength(site.track?.tunnels ?? [], name),
    place: placed ? between(site, from, to) : somewhereIn({ first: site, last: site }),
    step: 2 * index + 1,
  })),
  ...partsAt(site.exit, atExit(site), 2 * index + 2),
];

/** Neighbouring sections and points describe the same tunnel again. */
function byTunnel(parts: readonly Part[]): [Part, ...Part[]][] {
  const tunnels: [Part, ...Part[]][] = [];
  for (const part of parts) {
    const continues = ({ name, step }: Part): boolean =>
      name === part.name && step < part.step && step >= part.step - 2;
    const begun = part.name === null ? undefined : tunnels.findLast((own) => own.some(continues));
    if (begun) begun.push(part);
    else tunnels.push([part]);
  }
  return tunnels;
}

/** Portals say more than a section does, and a section more than a point, which may reach for kilometres. */
function placeOf(parts: readonly [Part, ...Part[]]): Place {
  const all = parts.map(({ place }) => place);
  const known = (precision: Place["precision"]): Place[] => all.filter((place) => place.precision === precision);
  const [first = parts[0].place, ...others] = [known("spot"), known("section")].find(({ length }) => length > 0) ?? all;
  const last = others.at(-1);
  if (!last) return first;
  return { precision: first.precision === "spot" ? "spot" : "section", from: first.from, to: last.to };
}

export function tunnelEntries(sites: readonly Site[]): Entry[] {
  return byTunnel(sites.flatMap(partsOn)).map((parts) => {
    const place = placeOf(parts);
    const betweenPortals = place.precision === "spot" ? place.to.metres - place.from.metres : null;
    const stated = longest(parts.map((part) => part.lengthMetres));
    // Kilometres are scaled to the section's length, so a little more than is stated means nothing.
    const lengthMetres = stated && (betweenPortals ?? 0) < 1.25 * stated ? stated : betweenPortals;
    const minor = (lengthMetres ?? 0) < LONG_METRES;
    return { kind: "tunnel", place, rules: ["6.23", "6.27"], name: parts[0].name, lengthMetres, minor };
  });
}
