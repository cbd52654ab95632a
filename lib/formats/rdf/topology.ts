/** Version 3.1 ties a tunnel or a platform to a track only by their places on the same linear elements. */
import { groupBy } from "../../network/group-by";
import type { Node } from "./graph";
import { numberIn } from "./terms";

/** A stretch of one linear element, in metres from its origin. */
interface Span {
  readonly element: Node;
  readonly from: number;
  readonly to: number;
}

/** The register keeps no topology, so this only peeks, and all of it is still reported as left out. */
const peekAll = (nodes: readonly Node[], property: string): Node[] => nodes.flatMap((node) => node.peek(property));

export const isListCell = (node: Node): boolean => node.peek("rdf:first").length > 0;

/** The members of RDF lists. Providers also name them directly. */
function listed(objects: readonly Node[]): Node[] {
  const cells = new Set(objects.filter(isListCell));
  for (const cell of cells) for (const rest of cell.peek("rdf:rest")) cells.add(rest);
  return [...objects.filter((object) => !isListCell(object)), ...peekAll([...cells], "rdf:first")];
}

/** Over several elements, each counts whole, since the list does not say which way it runs along them. */
function spansOfReference(reference: Node): Span[] {
  const ends = ["era:startsAt", "era:endsAt", "era:hasTopoCoordinate"].flatMap((name) => reference.peek(name));
  const sequence = listed(reference.peek("era:hasSequence"));
  const elements = [...new Set([...sequence, ...peekAll(ends, "era:onLinearElement")])];
  const offsets = peekAll(ends, "era:offsetFromOrigin").flatMap((offset) => numberIn(offset) ?? []);
  const isBounded = elements.length === 1 && offsets.length === 2;
  const [from, to] = isBounded ? [Math.min(...offsets), Math.max(...offsets)] : [-Infinity, Infinity];
  return elements.map((element) => ({ element, from, to }));
}

function spansOf(node: Node): Span[] {
  const references = node.peek("era:netReference");
  const spans = [...references, ...listed(peekAll(references, "era:includes"))].flatMap(spansOfReference);
  if (spans.length > 0) return spans;
  return ["Start", "End"].flatMap((end) => node.peek(`era:lineReferenceTunnel${end}`)).flatMap(spansOfReference);
}

/** Two stretches that only meet end to end do not. */
const overlap = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

export const hasTopology = (node: Node): boolean => spansOf(node).length > 0;

export class Topology {
  private readonly byElement: ReadonlyMap<Node, readonly (Span & { readonly member: Node })[]>;

  /** `members` are all tunnels and platforms of a delivery. */
  constructor(members: readonly Node[]) {
    const spans = members.flatMap((member) => spansOf(member).map((span) => ({ ...span, member })));
    this.byElement = groupBy(spans, ({ element }) => element);
  }

  /** The tunnels and platforms that lie along a track or a siding. */
  along(track: Node): Node[] {
    const met = spansOf(track).flatMap(
      (own) => this.byElement.get(own.element)?.filter((span) => overlap(own, span)) ?? [],
    );
    return [...new Set(met.map(({ member }) => member))];
  }
}
