import { ELEMENT_KINDS, PARENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { endOf } from "../../comparison/periods";
import type { Target } from "../../editing/commands";
import { dialectOf } from "../../editing/fields";
import { formOf, type Form } from "../../editing/form";
import { pointName } from "../../editing/search";
import { find, nameOf, namesakesOf, siblingsAt, targetOf, versionOn, type Located } from "../../editing/tree";
import { elementName, validityWords } from "../../language/editing-words";
import { compareNames } from "../../language/local";
import { words } from "../../language/words";
import { childrenOf, type AnyElement } from "../../network/elements";
import type { IsoDate } from "../../network/validity";
import type { Desk } from "./desk";
import { sectionTitle, type Way } from "./found";
import { newForm } from "./new-form";
import { sketchAround, type Sketch } from "./sketch";

export interface OutlineEntry extends Way {
  readonly current: boolean;
  /** The kinds that can be added beneath it. */
  readonly takes: readonly ElementKind[];
  readonly parts: readonly OutlineEntry[];
}

export interface ElementView {
  /** The point or the section. */
  readonly title: string;
  readonly subtitle: string;
  readonly name: string;
  readonly target: Target;
  readonly outline: OutlineEntry;
  /** For each level that has more than one. */
  readonly versions: readonly {
    readonly of: string;
    readonly ways: readonly (Way & { readonly current: boolean })[];
  }[];
  /** The element's own, or that of a new one beneath it. */
  readonly form: Form;
  /** The element's last day, where all its versions have ended. */
  readonly endedOn: IsoDate | null;
  readonly sketch: Sketch | null;
  /** The name of a section's first point. */
  readonly startName: string | null;
}

const kindsBeneath = (kind: ElementKind): ElementKind[] => ELEMENT_KINDS.filter((one) => PARENT_KINDS[one] === kind);

const shortName = (element: AnyElement): string =>
  element.kind === "section" || element.kind === "point" ? words(`editing.page.${element.kind}`) : elementName(element);

/** By kind, then as a railway counts: track 2 before track 11. */
const inOutlineOrder = (a: AnyElement, b: AnyElement): number =>
  ELEMENT_KINDS.indexOf(a.kind) - ELEMENT_KINDS.indexOf(b.kind) || compareNames(nameOf(a), nameOf(b));

function outlineOf(desk: Desk, located: Located, chain: readonly AnyElement[], element: AnyElement): OutlineEntry {
  const children = childrenOf(element);
  const isShown = (child: AnyElement): boolean => {
    const namesakes = nameOf(child) ? namesakesOf(children, child.kind, nameOf(child)) : [child];
    return child === (namesakes.find((one) => located.chain.includes(one)) ?? versionOn(namesakes, desk.today));
  };
  const isOpen = located.chain.includes(element);
  return {
    name: shortName(element),
    target: targetOf(desk.dataset, located.versions, [...chain, element]),
    current: element === located.element,
    takes: isOpen ? kindsBeneath(element.kind) : [],
    parts: children
      .filter(isShown)
      .sort(inOutlineOrder)
      .map((child) => outlineOf(desk, located, [...chain, element], child)),
  };
}

/** A part without an id is its own only version. */
const versionsAt = (
  level: number,
  { versions, chain }: Pick<Located, "versions" | "chain">,
  element: AnyElement,
): AnyElement[] =>
  nameOf(element) ? namesakesOf(siblingsAt(level, versions, chain), element.kind, nameOf(element)) : [element];

function endedOn(located: Located, today: IsoDate): IsoDate | null {
  const lastDay = endOf(versionsAt(located.chain.length - 1, located, located.element));
  return lastDay < today ? lastDay : null;
}

function versionsOf({ dataset }: Desk, { versions, chain }: Located): ElementView["versions"] {
  return chain.flatMap((element, level) => {
    const namesakes = versionsAt(level, { versions, chain }, element);
    const ways = namesakes.map((version) => ({
      name: validityWords(version.validity),
      target: targetOf(dataset, versions, [...chain.slice(0, level), version]),
      current: version === element,
    }));
    return ways.length > 1 ? { of: shortName(element), ways } : [];
  });
}

/** Null where the draft lacks the element, or it cannot have a part of the kind to add. */
export function elementView(desk: Desk, target: Target, adding?: ElementKind): ElementView | null {
  const { content, dataset, policy, today } = desk;
  const located = find(desk, target);
  if (!located || (adding && PARENT_KINDS[adding] !== target.kind)) return null;
  const { root, chain, element, versions } = located;
  const centre = root.kind === "point" ? root : versionOn(content.points.get(root.start) ?? [], today);
  return {
    title: root.kind === "section" ? sectionTitle(content, root) : elementName(root),
    subtitle: root.kind === "section" ? words("editing.find.line", { line: root.line }) : root.id,
    name: adding ? words(`editing.page.new.${adding}`) : shortName(element),
    target: targetOf(dataset, versions, chain),
    outline: outlineOf(desk, located, [], root),
    versions: versionsOf(desk, located),
    form: adding
      ? newForm(desk, adding, chain)
      : formOf(chain.slice(0, -1), element, dialectOf(content, chain), policy),
    endedOn: endedOn(located, today),
    sketch: centre && element === root && !adding ? sketchAround(desk, centre.position) : null,
    startName: element.kind === "section" ? pointName(content, element.start) : null,
  };
}
