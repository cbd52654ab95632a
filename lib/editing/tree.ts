import { PARENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import { firstDayOf } from "../comparison/periods";
import { elementKey, type ElementKey } from "../network/draft";
import { childrenOf, type AnyElement, type MacroElement } from "../network/elements";
import { sectionId } from "../network/sections";
import { inForce, nearestInTime, type IsoDate } from "../network/validity";
import type { Target, Workplace } from "./commands";
import { refusal } from "./refusal";
import { pointName } from "./search";

/** From the point or the section down to this kind. */
export function kindsDownTo(kind: ElementKind): ElementKind[] {
  const parent = PARENT_KINDS[kind];
  return [...(parent ? kindsDownTo(parent) : []), kind];
}

export const isMacro = (element: AnyElement): element is MacroElement => PARENT_KINDS[element.kind] === null;

export const nameOf = (element: AnyElement): string =>
  element.kind === "section" ? `${element.start} – ${element.end}` : (element.id ?? "");

export const namesakesOf = (siblings: readonly AnyElement[], kind: ElementKind, name: string): AnyElement[] =>
  siblings.filter((sibling) => sibling.kind === kind && nameOf(sibling) === name);

/** A version goes by its first day, which a colleague's edit does not shift as it would a position. */
function versionName(version: AnyElement, siblings: readonly AnyElement[]): string {
  const { start } = version.validity;
  const alike = namesakesOf(siblings, version.kind, nameOf(version)).filter((one) => one.validity.start === start);
  const repeat = alike.indexOf(version);
  return `${start ?? "undated"}${repeat > 0 ? `.${repeat}` : ""}`;
}

export const versionOn = <Version extends AnyElement>(
  versions: readonly Version[],
  day: IsoDate,
): Version | undefined => inForce(versions, day)[0] ?? nearestInTime(versions, day)[0];

export interface Located {
  readonly key: ElementKey;
  /** All versions of the point or the section. */
  readonly versions: readonly MacroElement[];
  readonly root: MacroElement;
  /** From the root down to the element. */
  readonly chain: readonly AnyElement[];
  readonly element: AnyElement;
}

export function find({ content, dataset, today }: Workplace, target: Target): Located | null {
  const kinds = kindsDownTo(target.kind);
  const versions = (kinds[0] === "point" ? content.points : content.sections).get(target.id) ?? [];
  const chain: AnyElement[] = [];
  for (const [level, kind] of kinds.entries()) {
    const parent = chain.at(-1);
    const namesakes = parent ? namesakesOf(childrenOf(parent), kind, target.path[level - 1] ?? "") : versions;
    const wanted = target.versions[level];
    const found = wanted
      ? namesakes.find((one) => versionName(one, namesakes) === wanted)
      : versionOn(namesakes, today);
    if (!found) return null;
    chain.push(found);
  }
  const [root, element] = [chain[0], chain.at(-1)];
  return root && element && isMacro(root) ? { key: elementKey(dataset, root), versions, root, chain, element } : null;
}

export function locate(workplace: Workplace, target: Target): Located {
  const located = find(workplace, target);
  if (!located) throw refusal("target", "unknown-element", [target.id, ...target.path].join(", "));
  return located;
}

/** The reverse of `locate`. */
export function targetOf(dataset: string, versions: readonly AnyElement[], chain: readonly AnyElement[]): Target {
  const [root, ...beneath] = chain;
  return {
    id: root?.kind === "section" ? sectionId(dataset, root) : (root?.id ?? ""),
    kind: chain.at(-1)?.kind ?? "point",
    path: beneath.map(nameOf),
    versions: chain.map((element, level) => versionName(element, siblingsAt(level, versions, chain))),
  };
}

export function siblingsAt(
  level: number,
  versions: readonly AnyElement[],
  chain: readonly AnyElement[],
): readonly AnyElement[] {
  const parent = chain[level - 1];
  return parent ? childrenOf(parent) : versions;
}

export function withChildren(element: AnyElement, children: readonly AnyElement[]): AnyElement {
  const only = <Kind extends ElementKind>(kind: Kind): Extract<AnyElement, { kind: Kind }>[] =>
    children.filter((child): child is Extract<AnyElement, { kind: Kind }> => child.kind === kind);
  switch (element.kind) {
    case "section":
      return { ...element, tracks: only("section-track") };
    case "section-track":
      return { ...element, tunnels: only("section-tunnel") };
    case "point":
      return { ...element, tracks: only("point-track"), sidings: only("siding") };
    case "point-track":
      return { ...element, tunnels: only("point-tunnel"), platforms: only("platform") };
    case "siding":
      return { ...element, tunnels: only("siding-tunnel") };
    default:
      return element;
  }
}

export const areSame = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** How a version stands to the one that a command names. */
export type Relation = "own" | "earlier" | "later";

function relationOf(sibling: AnyElement, own: AnyElement, above: Relation): Relation | null {
  if (sibling === own) return above;
  if (sibling.kind !== own.kind || nameOf(sibling) !== nameOf(own) || nameOf(own) === "") return null;
  // Two entries with one id and one first day are no versions of each other.
  if (above === "own" && sibling.validity.start === own.validity.start) return null;
  return above === "earlier" || firstDayOf(sibling.validity) < firstDayOf(own.validity) ? "earlier" : "later";
}

type Rewriter = (version: AnyElement, relation: Relation) => readonly AnyElement[];

/** Replaces each version of the located element, in each version of those above it. The rest stay the same objects. */
export function rewrite({ versions, chain }: Pick<Located, "versions" | "chain">, change: Rewriter): MacroElement[] {
  const descend = (siblings: readonly AnyElement[], level: number, above: Relation): AnyElement[] =>
    siblings.flatMap((sibling) => {
      const own = chain[level];
      const relation = own && relationOf(sibling, own, above);
      if (!relation) return sibling;
      if (level === chain.length - 1) return change(sibling, relation);
      const children = descend(childrenOf(sibling), level + 1, relation);
      return areSame(children, childrenOf(sibling)) ? sibling : withChildren(sibling, children);
    });
  return descend(versions, 0, "own").filter(isMacro);
}

/** For the list of edits. */
export function subjectOf({ content }: Workplace, chain: readonly AnyElement[]): string {
  const names = chain.map((element) => {
    if (element.kind === "section") return `${pointName(content, element.start)} – ${pointName(content, element.end)}`;
    return (element.kind === "point" && element.name) || nameOf(element);
  });
  return names.join(" / ");
}

/** The way down to an element. */
export function chainTo(element: AnyElement, siblings: readonly AnyElement[]): AnyElement[] | undefined {
  if (siblings.includes(element)) return [element];
  for (const sibling of siblings) {
    const beneath = chainTo(element, childrenOf(sibling));
    if (beneath) return [sibling, ...beneath];
  }
  return undefined;
}
