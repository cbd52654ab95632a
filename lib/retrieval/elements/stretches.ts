import { groupBy } from "../../network/group-by";
import type { SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { endsOf, type SectionEnd } from "./neighbours";

/** A section in the direction in which its line is listed. */
export interface Leg {
  readonly section: SectionInForce;
  readonly from: SectionEnd;
  readonly to: SectionEnd;
}

const turned = ({ section, from, to }: Leg): Leg => ({ section, from: to, to: from });

/** The shortest way to the point that is farthest from the origin. */
function wayToFarthest(origin: string, leaving: (point: string) => readonly Leg[]): Leg[] {
  const reached = new Map<string, { metres: number; by?: Leg }>([[origin, { metres: 0 }]]);
  const metresTo = (point: string): number => reached.get(point)?.metres ?? Infinity;
  const open = [origin];
  for (const point of open)
    for (const leg of leaving(point)) {
      // The extra metre keeps a section of length zero from being passed over.
      const metres = metresTo(point) + leg.section.lengthMetres + 1;
      if (metres >= metresTo(leg.to.id)) continue;
      reached.set(leg.to.id, { metres, by: leg });
      open.push(leg.to.id);
    }
  const farthest = open.reduce((a, b) => (metresTo(b) > metresTo(a) ? b : a));
  const way: Leg[] = [];
  for (let leg = reached.get(farthest)?.by; leg; leg = reached.get(leg.from.id)?.by) way.push(leg);
  return way.reverse();
}

/** The way that most of its kilometres rise, or else the way that most of its sections are stated. */
function oriented(legs: readonly Leg[]): Leg[] {
  const votes = (vote: (leg: Leg) => number): number => legs.reduce((sum, leg) => sum + vote(leg), 0);
  const forwards =
    votes(({ from, to }) =>
      from.kilometre === null || to.kilometre === null ? 0 : Math.sign(to.kilometre - from.kilometre),
    ) || votes(({ section, from }) => (section.stated.start === from.id ? 1 : -1));
  return forwards >= 0 ? [...legs] : legs.map(turned).reverse();
}

export const longestOf = (stretches: readonly (readonly Leg[])[]): readonly Leg[] =>
  stretches.reduce((a, b) => (b.length > a.length ? b : a), []);

const startOf = ([first]: readonly Leg[]): number => first?.from.kilometre ?? Number.MAX_SAFE_INTEGER;

/**
 * A line's sections in runs that follow on from one another: from end to end first, then its branches and loops.
 * They are joined by their points, because kilometres can jump or start again.
 */
export function stretchesOf(snapshot: Snapshot, sections: readonly SectionInForce[]): Leg[][] {
  const legs = sections.map((section): Leg => {
    const [from, to] = endsOf(snapshot, section);
    return { section, from, to };
  });
  const byStart = groupBy([...legs, ...legs.map(turned)], ({ from }) => from.id);
  const waiting = new Set(sections);
  const leaving = (point: string): Leg[] => byStart.get(point)?.filter(({ section }) => waiting.has(section)) ?? [];

  const stretches: Leg[][] = [];
  for (const leg of legs)
    while (waiting.has(leg.section)) {
      const end = wayToFarthest(leg.from.id, leaving).at(-1)?.to.id;
      // Only a section that ends where it starts leads nowhere.
      const stretch = end === undefined ? [leg] : oriented(wayToFarthest(end, leaving));
      for (const { section } of stretch) waiting.delete(section);
      stretches.push(stretch);
    }
  return stretches.sort((a, b) => startOf(a) - startOf(b));
}
