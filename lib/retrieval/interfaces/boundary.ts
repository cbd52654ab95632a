import { words } from "../../language/words";
import type { PointInForce, SectionInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { sideBySide, type ComparedRow } from "./side-by-side";
import { transitionsBetween, uncomparedBetween, type Side, type Subject, type Transition } from "./transitions";

export interface Adjoining {
  readonly section: SectionInForce;
  /** The link sections between the boundary and it. */
  readonly via: readonly SectionInForce[];
}

export interface Neighbour extends Adjoining {
  readonly name: string;
  readonly transitions: readonly Transition[];
  readonly uncompared: readonly Subject[];
}

/** The installation's own side of a boundary. A planned section has no place in the register. */
export interface Here {
  readonly name: string;
  readonly side: Side;
  readonly section: SectionInForce | null;
}

export interface Meeting {
  readonly point: PointInForce;
  readonly here: Here;
  readonly neighbours: readonly Neighbour[];
}

export interface Boundary extends Meeting {
  readonly rows: readonly ComparedRow[];
}

export const pointName = ({ name, id }: PointInForce): string => name || id;

export function nameOfSection(network: Network, section: SectionInForce): string {
  const [from, to] = network.endsOf(section);
  return words("elements.section.title", { from: pointName(from), to: pointName(to) });
}

export const hereOn = (network: Network, section: SectionInForce): Here => ({
  name: nameOfSection(network, section),
  side: section,
  section,
});

/** The sections that meet at a point. A link has no values, so those at its far end stand in for it. */
export function adjoining(network: Network, point: PointInForce, own: ReadonlySet<SectionInForce>): Adjoining[] {
  const found = new Map<SectionInForce, Adjoining>();
  const reached = new Map<PointInForce, readonly SectionInForce[]>([[point, []]]);
  for (const [place, via] of reached)
    for (const section of place.sections.filter((one) => !own.has(one) && !found.has(one))) {
      if (!section.link) found.set(section, { section, via });
      else for (const end of network.endsOf(section)) if (!reached.has(end)) reached.set(end, [...via, section]);
    }
  return [...found.values()];
}

export function meeting(network: Network, point: PointInForce, here: Here, others: readonly Adjoining[]): Meeting {
  const neighbours = others.map((other) => ({
    ...other,
    name: nameOfSection(network, other.section),
    transitions: transitionsBetween(here.side, other.section),
    uncompared: uncomparedBetween(here.side, other.section),
  }));
  return { point, here, neighbours };
}

export function boundary(
  network: Network,
  point: PointInForce,
  here: Here,
  own: ReadonlySet<SectionInForce>,
): Boundary {
  const others = adjoining(network, point, own);
  const sides = others.map(({ section }) => section);
  return { ...meeting(network, point, here, others), rows: sides.length > 0 ? sideBySide(here.side, sides) : [] };
}
