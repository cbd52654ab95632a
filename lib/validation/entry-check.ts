import { isOneOff } from "../crosswalk/fields";
import type { Entry } from "../network/entries";
import type { Flaw } from "./flaw";
import { STATEMENT_RULES } from "./rules/statements";
import { VALUE_RULES } from "./rules/values";

const ENTRY_RULES = [...STATEMENT_RULES, ...VALUE_RULES];

const NO_FLAWS: readonly Flaw[] = [];
const STATEMENT_FLAWS = new WeakMap<Entry, readonly Flaw[]>();

/** A file has few distinct statements, and each is checked once. */
export function flawsOf(entry: Entry): readonly Flaw[] {
  let flaws = STATEMENT_FLAWS.get(entry);
  if (flaws) return flaws;
  flaws = NO_FLAWS;
  for (const rule of ENTRY_RULES) {
    const flaw = rule(entry);
    if (flaw) flaws = [...flaws, flaw];
  }
  if (!isOneOff(entry)) STATEMENT_FLAWS.set(entry, flaws);
  return flaws;
}
