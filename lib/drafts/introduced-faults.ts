import { setImmediate } from "node:timers/promises";
import { StatedElement } from "../crosswalk/stated-element";
import { answerTo } from "../crosswalk/derive";
import type { Content } from "../network/content";
import type { Edit } from "../network/draft";
import type { MacroElement } from "../network/elements";
import { isoDate } from "../network/validity";
import type { Draft } from "../store/drafts";
import { ElementCheck, type Checked } from "../validation/element-check";
import { severityOf, type Finding } from "../validation/findings";
import { findingOn } from "../validation/flaw";
import { versionsOf, withChanges } from "./draft-content";

const ELEMENTS_PER_TURN = 100;

/** Errors, and required values that are neither given nor declared not yet available. */
function faultsOf({ stated, flaws }: Checked): Finding[] {
  return flaws
    .filter(
      ({ rule, parameter }) =>
        severityOf(rule) === "error" ||
        (severityOf(rule) === "gap" && !(parameter && answerTo(parameter, stated) === "not-yet-available")),
    )
    .map((flaw) => findingOn(stated, flaw));
}

const causeOf = ({ rule, element, parameter }: Finding): string =>
  JSON.stringify([severityOf(rule) === "gap" ? "gap" : rule, element?.kind, parameter]);
const placeOf = ({ element }: Pick<Finding, "element">): string => JSON.stringify(element);

/** Sections that the edit leaves without an end point. */
function looseEnds(before: Content, after: Content): Finding[] {
  return [...after.sections].flatMap(([id, [section]]) => {
    if (!section) return [];
    const { line, start, end } = section;
    const lost = [start, end].filter(
      (point) => !after.points.has(point) && (before.points.has(point) || !before.sections.has(id)),
    );
    return lost.map((value): Finding => ({
      rule: "missing-end-point",
      element: { kind: "section", path: [line, start, end] },
      value,
    }));
  });
}

/** What an edit would newly get wrong. What was wrong before, or in what it copies, never blocks. */
export async function introducedFaults(
  { state, policy }: Draft,
  content: Content,
  { changes, copiedFrom = [] }: Edit,
): Promise<Finding[]> {
  const check = new ElementCheck({ state, today: isoDate(new Date()) }, policy);
  const checkAll = (versions: readonly MacroElement[]): Checked[] =>
    versions.flatMap((version) => check.check(new StatedElement(version)));
  const copied = new Set(checkAll(copiedFrom).flatMap(faultsOf).map(causeOf));
  const introduced = looseEnds(content, withChanges(content, changes));

  for (const [index, [key, versions]] of [...changes].entries()) {
    const before = checkAll(versionsOf(content, key));
    const existed = new Set(before.map(({ stated }) => placeOf(findingOn(stated, { rule: "missing-value" }))));
    const inherited = new Set(before.flatMap(faultsOf).map((fault) => placeOf(fault) + causeOf(fault)));
    const isInherited = (fault: Finding): boolean =>
      inherited.has(placeOf(fault) + causeOf(fault)) ||
      ((!existed.has(placeOf(fault)) || fault.rule === "beyond-xml") && copied.has(causeOf(fault)));
    introduced.push(
      ...checkAll(versions)
        .flatMap(faultsOf)
        .filter((fault) => !isInherited(fault)),
    );
    if (index % ELEMENTS_PER_TURN === ELEMENTS_PER_TURN - 1) await setImmediate();
  }
  return introduced;
}
