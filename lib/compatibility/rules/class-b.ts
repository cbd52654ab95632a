/** The `class-b` row of `train-protection`. */
import { trainProtectionLegacySystems } from "../../catalogue/lists/train-protection";
import type { Values } from "../../network/values";
import { answer, ifComplete, listed, type Listed } from "../offers";
import { fail, lacks, pass, registerMissing, unknown, worstOf, type Judgement } from "../outcome";
import type { Train } from "../train";
import { inWords } from "../wording";
import type { Etcs } from "./etcs";

/** One system of a family may do for another, but the register does not say so. */
const FAMILIES = [/^(PZB 90|INDUSI I60)$/, /^ATB /, /^LZB (\(|DE|AT)/];

export interface ClassB {
  readonly systems: Listed | undefined;
  readonly allNeededAtOnce: boolean;
  /** Table 1 names the systems that must be on board together. */
  readonly together: Listed;
}

export function classBOf(track: Values): ClassB {
  const systems = listed(track, "classBProtection");
  // Free text beside "other" may be a listed system in other words.
  const allKnown = systems?.labels.every(
    (label) => trainProtectionLegacySystems.byLabel(label) ?? /^LZB (DE|AT)$/.test(label),
  );
  const contradicted = systems?.labels.length === 0 && answer(track, "classBInstalled") === true;
  const silent = ["absent", "not-applicable"].includes(track.state("classBRequiredTogether"));
  const together = listed(track, "classBRequiredTogether") ?? { labels: [], complete: silent };
  return {
    systems: systems && { ...systems, complete: systems.complete && allKnown === true && !contradicted },
    allNeededAtOnce: answer(track, "classBSeveralRequired") === true,
    together,
  };
}

function judgeSystems(own: readonly string[], systems: Listed, allNeededAtOnce: boolean): Judgement {
  const lacking = systems.labels.filter((system) => !own.includes(system));
  if (lacking.length === 0) return ifComplete(systems, pass);
  const hasRelative = (system: string): boolean =>
    FAMILIES.some((family) => family.test(system) && own.some((other) => family.test(other)));
  if (allNeededAtOnce && !lacking.every(hasRelative)) return ifComplete(systems, fail("class-b"));
  if (lacking.length < systems.labels.length) return unknown("relation", "class-b-partly");
  return lacking.some(hasRelative) ? unknown("relation", "class-b-related") : ifComplete(systems, fail("class-b"));
}

/** Null where it is certain that there is no class B system. Only an applicable "none" says so. */
export function judgeClassB(
  { classB }: Train,
  { systems: installed, allNeededAtOnce, together }: ClassB,
  etcs: Etcs,
): Judgement | null {
  if (!installed) return registerMissing;
  const systems = { labels: [...new Set([...installed.labels, ...together.labels])], complete: installed.complete };
  if (systems.labels.length === 0) return systems.complete && together.complete ? null : registerMissing;
  if (classB === undefined) return lacks("classB");

  let judgement = worstOf([judgeSystems(classB, systems, allNeededAtOnce), judgeSystems(classB, together, true)]);
  if (judgement.outcome === "pass" && !etcs.national) {
    if (etcs.installations.length > 0) judgement = unknown("relation", "class-b-beside-etcs");
    else if (etcs.open) judgement = registerMissing;
  }
  return {
    ...judgement,
    using: inWords(systems.labels),
    trainValue: inWords(classB),
    registerValue: inWords(systems.labels),
  };
}
