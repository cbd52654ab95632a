/** How the kinds of element hang together. The browser loads this file too. */
import { ELEMENT_KINDS, PARENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";

/** The kind itself, and those above it up to the section or the point. */
function lineageOf(kind: ElementKind): ElementKind[] {
  const parent = PARENT_KINDS[kind];
  return parent ? [kind, ...lineageOf(parent)] : [kind];
}

export const topOf = (kind: ElementKind): "section" | "point" =>
  lineageOf(kind).includes("section") ? "section" : "point";

/** The kinds passed on the way, both ends included: up, across between a section and its ends if need be, and down. */
export function wayBetween(from: ElementKind, to: ElementKind): ElementKind[] {
  const [up, down] = [lineageOf(from), lineageOf(to)];
  const shared = up.find((kind) => down.includes(kind));
  if (!shared) return [...up, ...down.reverse()];
  return [...up.slice(0, up.indexOf(shared) + 1), ...down.slice(0, down.indexOf(shared)).reverse()];
}

export type Relation = "above" | "beneath" | "beside" | "across";

/** Where the other kind stands, as seen from the first. */
export function relationOf(from: ElementKind, other: ElementKind): Relation {
  if (topOf(from) !== topOf(other)) return "across";
  if (lineageOf(other).includes(from)) return "beneath";
  return lineageOf(from).includes(other) ? "above" : "beside";
}

/** The kind itself first, and those across last. */
export function kindsByNearness(from: ElementKind): ElementKind[] {
  const distance = (kind: ElementKind): number =>
    wayBetween(from, kind).length + (topOf(kind) === topOf(from) ? 0 : ELEMENT_KINDS.length);
  return ELEMENT_KINDS.toSorted((a, b) => distance(a) - distance(b));
}
