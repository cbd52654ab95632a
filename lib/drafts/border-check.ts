/** Networks join only at points that share an id, so each border point is held against the neighbour's. */
import { operationalPointTypes } from "../catalogue/lists/general";
import type { Content } from "../network/content";
import type { OperationalPoint, Position } from "../network/elements";
import { groupBy } from "../network/group-by";
import { placeIn } from "../network/states";
import { hasEnded, inForce, nearestInTime, type IsoDate, type Validity } from "../network/validity";
import { Values } from "../network/values";
import { metresBetween } from "../validation/distance";

export const BORDER_RULES = ["border-apart", "border-other-id", "border-dropped", "border-gauges"] as const;

export type BorderRule = (typeof BORDER_RULES)[number];

/** A point as another dataset has published it. */
export interface NeighbourPoint {
  readonly dataset: string;
  readonly state: string;
  readonly point: Pick<OperationalPoint, "id" | "name" | "type" | "position">;
  /** The track gauges of that dataset's sections that end there. */
  readonly gauges: readonly string[];
}

export interface BorderFinding {
  readonly rule: BorderRule;
  readonly point: OperationalPoint;
  readonly neighbour: NeighbourPoint;
  readonly metres: number;
  readonly gauges: readonly string[];
}

export interface BorderSetting {
  readonly state: string;
  readonly date: IsoDate;
  readonly neighbours: readonly NeighbourPoint[];
}

/** In the national files, the two descriptions of a border point all lie within this distance. */
const SAME_PLACE_METRES = 1000;

export const isBorderPoint = ({ id, type }: NeighbourPoint["point"]): boolean =>
  id.startsWith("EU") || operationalPointTypes.byCode(type.code)?.label === "border point";

/** A dataset that has lapsed, or has not begun, is still checked. */
function describing<Version extends { readonly validity: Validity }>(
  versions: readonly Version[],
  date: IsoDate,
): Version[] {
  const valid = inForce(versions, date);
  return valid.length > 0 ? valid : nearestInTime(versions, date);
}

function gaugesAt(id: string, { sections }: Content, date: IsoDate): string[] {
  const tracks = [...sections.values()]
    .filter(([first]) => first?.start === id || first?.end === id)
    .flatMap((versions) => describing(versions, date))
    .flatMap((section) => [...groupBy(section.tracks, (track) => track.id).values()])
    .flatMap((versions) => describing(versions, date));
  return [...new Set(tracks.flatMap(({ kind, statements }) => Values.of(kind, statements).labels("trackGauge")))];
}

const distance = ({ position }: { readonly position: Position }, { point }: NeighbourPoint): number =>
  Math.round(metresBetween(position, point.position));

function* againstPartner(
  point: OperationalPoint,
  neighbour: NeighbourPoint,
  gauges: string[],
  state: string,
): Generator<BorderFinding> {
  const facts = { point, neighbour, gauges, metres: distance(point, neighbour) };
  // Swapped coordinates have a finding of their own.
  if (facts.metres > SAME_PLACE_METRES && placeIn(state, point.position) !== "swapped")
    yield { rule: "border-apart", ...facts };
  if (gauges.length > 0 && neighbour.gauges.length > 0 && !gauges.some((gauge) => neighbour.gauges.includes(gauge)))
    yield { rule: "border-gauges", ...facts };
}

/** `replaced` is the release that the content would replace. */
export function checkBorders(
  content: Content,
  replaced: Content,
  { state, date, neighbours }: BorderSetting,
): BorderFinding[] {
  const partners = groupBy(neighbours, ({ point }) => point.id);
  const unjoined = neighbours.filter(
    (other) => other.state !== state && isBorderPoint(other.point) && !content.points.has(other.point.id),
  );
  const findings: BorderFinding[] = [];

  for (const [id, versions] of content.points) {
    const [point] = describing(versions, date);
    if (!point) continue;
    for (const partner of partners.get(id) ?? [])
      findings.push(...againstPartner(point, partner, gaugesAt(id, content, date), state));
    if (partners.has(id) || !isBorderPoint(point)) continue;
    const [neighbour] = unjoined.toSorted((a, b) => distance(point, a) - distance(point, b));
    if (neighbour && distance(point, neighbour) <= SAME_PLACE_METRES)
      findings.push({ rule: "border-other-id", point, neighbour, metres: distance(point, neighbour), gauges: [] });
  }

  const lives = (versions: readonly OperationalPoint[]): boolean =>
    versions.some(({ validity }) => !hasEnded(validity, date));
  for (const neighbour of neighbours) {
    const [before = [], after] = [replaced, content].map(({ points }) => points.get(neighbour.point.id));
    const [point] = describing(before, date);
    if (point && (!after || (lives(before) && !lives(after))))
      findings.push({ rule: "border-dropped", point, neighbour, metres: distance(point, neighbour), gauges: [] });
  }
  return findings;
}
