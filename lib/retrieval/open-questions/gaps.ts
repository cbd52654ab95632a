/** Which parameters a manager would have to state for a rule to be judged. */
import { parameterByKey, type Parameter } from "../../catalogue/catalogue";
import type { Entry } from "../../network/entries";
import { onceEach } from "../../network/once";
import type { Values } from "../../network/values";
import { holdersAt, parametersOfRule, POINTERS, type Holder, type Site } from "./statements";

export interface Gap {
  readonly parameter: Parameter;
  readonly state: "not-yet-available" | "unusable" | "absent" | "not-applicable";
}

const isUnusable = ({ state, datum }: Entry): boolean =>
  state === "given" && (datum === null || (datum.kind === "choice" && datum.label === "other"));

function gapIn(entries: readonly Entry[]): Gap["state"] | null {
  if (entries.length === 0) return "absent";
  if (entries.some(({ state }) => state === "not-yet-available")) return "not-yet-available";
  if (entries.some(isUnusable)) return "unusable";
  return entries.every(({ state }) => state === "not-applicable") ? "not-applicable" : null;
}

/** The register itself says that something is amiss, whatever the rule needs. */
export const isEvident = ({ state }: Gap): boolean => state === "not-yet-available" || state === "unusable";

const isInTable1 = onceEach((values: Values) => values.all().some(({ vocabulary }) => vocabulary === "table1"));

/** A manager who delivers XML is not asked for what only Table 1 has, nor the other way round. */
function couldBeStated(values: Values, { table1, xml, crosswalk }: Parameter): boolean {
  return isInTable1(values) ? table1 !== undefined || xml !== undefined : xml !== undefined && !crosswalk?.withdrawn;
}

function gapsOf({ kind, values }: Holder, rule: string): Gap[] {
  return parametersOfRule(rule).flatMap((key) => {
    const parameter = parameterByKey(kind, key);
    const state = parameter && gapIn(values.entries(key));
    if (!parameter || !state) return [];
    const gap = { parameter, state };
    return isEvident(gap) || (!POINTERS.includes(key) && couldBeStated(values, parameter)) ? [gap] : [];
  });
}

/** A parameter that others feed has been succeeded by those. */
const isOmitted = ({ parameter: { table1, crosswalk }, state }: Gap): boolean =>
  state === "absent" && table1 !== undefined && crosswalk?.from === undefined;

/** "Not applicable", and silence on what Table 1 does not ask, are named only where nothing else explains the question. */
export function gapsAt(site: Site, rule: string): Gap[] {
  const gaps = holdersAt(site).flatMap((holder) => gapsOf(holder, rule));
  return gaps.some(isEvident) ? gaps.filter((gap) => isEvident(gap) || isOmitted(gap)) : gaps;
}
