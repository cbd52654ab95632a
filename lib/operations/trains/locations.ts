/** The primary location codes of the TAF TSI, as the register states them in OPTafTapCode. */
import { locationCodeOf, type SectionEnd } from "../../composition/message";
import { blockValues } from "../../network/blocks";
import { groupBy } from "../../network/group-by";
import type { PointInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import type { PublishedPoint } from "../../network/published";
import type { Network } from "../../snapshot/network";
import type { Snapshot } from "../../snapshot/register";
import type { Inquiry } from "./inquiry";

export type LocationCode = Pick<SectionEnd, "country" | "primaryCode">;

/** Messages use ISO 3166. The register writes EL for Greece and UK for the United Kingdom. */
const ISO_COUNTRIES: Readonly<Record<string, string>> = { EL: "GR", UK: "GB" };
const isoCountry = (country: string): string => ISO_COUNTRIES[country] ?? country;

/**
 * Table 1 pads the number to 14 digits, and XX00000 stands for "none". Some states give a border point its EU id as
 * its code. That is kept as it is: the same number in the state's own list is another place.
 */
export function readLocationCode(text: string, state: string): LocationCode | null {
  const [, country = state, number] = /^([A-Z]{2})?[\s-]*0*([1-9]\d{0,4})$/.exec(text.trim().toUpperCase()) ?? [];
  return number ? { country: isoCountry(country), primaryCode: number.padStart(5, "0") } : null;
}

const codesIn = ({ statements }: PublishedPoint, state: string): LocationCode[] =>
  blockValues("point", statements)
    .entries("tafCode")
    .flatMap(({ datum }) => (datum?.kind === "text" && readLocationCode(datum.text, state)) || []);

/** A border point has each state's code, and a large station one for each of its parts. */
export const locationCodesOf = onceEach(({ descriptions }: PointInForce): readonly LocationCode[] => {
  const codes = descriptions.flatMap(({ stated, dataset }) => codesIn(stated, dataset.release.state));
  return [...new Map(codes.map((code) => [locationCodeOf(code), code])).values()];
});

const keyOf = ({ country, primaryCode }: LocationCode): string => isoCountry(country) + primaryCode;

const indexOf = onceEach(({ points }: Network) => {
  const coded = points.flatMap((point) => locationCodesOf(point).map((own) => ({ point, key: keyOf(own) })));
  return groupBy(coded, ({ key }) => key);
});

export const pointsWithCode = (network: Network, code: LocationCode): PointInForce[] =>
  indexOf(network)
    .get(keyOf(code))
    ?.map(({ point }) => point) ?? [];

/** Undefined unless the code names exactly one point. */
export function nameInRegister(network: Network, code: LocationCode): string | undefined {
  const [point, another] = pointsWithCode(network, code);
  return another ? undefined : point?.name;
}

export interface Placement {
  /** Such as NL00621. */
  readonly code: string;
  /** The register's name for the point. Without a point, the message's name or else the code. */
  readonly name: string;
  readonly point: string | null;
  /** Why there is no point. */
  readonly problem: "several" | "not-valid-on-day" | "unknown-code" | "no-data" | null;
}

function whyNoPoint({ releases }: Snapshot, end: LocationCode): Placement["problem"] {
  const ofCountry = releases.filter(({ release }) => isoCountry(release.state) === isoCountry(end.country));
  if (ofCountry.length === 0) return "no-data";
  const isStated = ofCountry.some(({ release, points }) =>
    [...points.values()].flat().some((point) => codesIn(point, release.state).some((own) => keyOf(own) === keyOf(end))),
  );
  return isStated ? "not-valid-on-day" : "unknown-code";
}

/** Where several points share the code, the undertaking chooses. */
export function place(snapshot: Snapshot, end: SectionEnd, inquiry: Inquiry): Placement {
  const code = locationCodeOf(end);
  const points = pointsWithCode(snapshot.network, end);
  const choices = points.map(({ id, name }) => ({ value: id, name: `${name} (${id})` }));
  const chosen = points.length > 1 ? inquiry.ask({ kind: "place", subject: code, choices }) : points[0]?.id;
  const point = points.find(({ id }) => id === chosen);
  if (point) return { code, name: point.name, point: point.id, problem: null };
  const problem = points.length > 1 ? "several" : whyNoPoint(snapshot, end);
  return { code, name: end.name ?? code, point: null, problem };
}

export interface Location {
  readonly point: string;
  readonly name: string;
  readonly country: string;
  /** Five digits. */
  readonly code: string;
}

/** By name, id or code, best match first. A point has an item for each of its codes, and none without one. */
export function findLocations({ network }: Snapshot, text: string): Location[] {
  const typed = readLocationCode(text, "");
  const isTyped = ({ country, code }: Location): boolean =>
    code === typed?.primaryCode && [country, ""].includes(typed.country);
  const coded = typed ? pointsWithCode(network, typed) : [];
  const points = new Set([...coded, ...network.places.search(text)]);
  return [...points]
    .flatMap((point) =>
      locationCodesOf(point).map(({ country, primaryCode: code }) => ({
        point: point.id,
        name: point.name,
        country,
        code,
      })),
    )
    .sort((a, b) => Number(isTyped(b)) - Number(isTyped(a)));
}
