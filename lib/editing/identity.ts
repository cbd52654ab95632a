import { elementKey, type ElementKey } from "../network/draft";
import type { AnyElement, MacroElement, SectionOfLine } from "../network/elements";
import { sectionId } from "../network/sections";
import { overlap, type Validity } from "../network/validity";
import type { Workplace } from "./commands";
import { headerFields } from "./fields";
import { isId } from "./headers";
import { refusal } from "./refusal";
import { nameOf, namesakesOf } from "./tree";

export type Changes = Map<ElementKey, readonly MacroElement[]>;

const idFieldOf = ({ kind }: AnyElement): string => `values.${headerFields(kind).find(isId)?.id ?? "SOLOPEnd"}`;

export function requireOrder({ start, end }: Validity): void {
  if (start !== null && end !== null && end < start) throw refusal("validity", "end-before-start");
}

function requireEnds({ content }: Workplace, { start, end }: SectionOfLine): void {
  if (!content.points.has(start)) throw refusal("values.SOLOPStart", "unknown-point", start);
  if (!content.points.has(end)) throw refusal("values.SOLOPEnd", "unknown-point", end);
  if (start === end) throw refusal("values.SOLOPEnd", "same-ends");
}

/** Refuses a new name that something else has, and a section between points that do not exist. */
export function requireFreeName(
  workplace: Workplace,
  element: AnyElement,
  siblings: readonly AnyElement[],
  field = idFieldOf(element),
): void {
  const { content, dataset } = workplace;
  const name = nameOf(element);
  if (element.kind === "section") requireEnds(workplace, element);
  const taken =
    element.kind === "section"
      ? content.sections.has(sectionId(dataset, element))
      : element.kind === "point"
        ? content.points.has(name)
        : name !== "" &&
          namesakesOf(siblings, element.kind, name).some((one) => overlap(one.validity, element.validity));
  if (taken) throw refusal(field, "id-taken", name);
}

/** Each with all its versions. */
export const sectionsAt = ({ content }: Workplace, point: string): (readonly SectionOfLine[])[] =>
  [...content.sections.values()].filter(([section]) => section?.start === point || section?.end === point);

/** Files versions under their own key, and empties the one that they had. */
export function refile(dataset: string, before: readonly MacroElement[], after: readonly MacroElement[]): Changes {
  const changes: Changes = new Map();
  if (before[0]) changes.set(elementKey(dataset, before[0]), []);
  if (after[0]) changes.set(elementKey(dataset, after[0]), after);
  return changes;
}
