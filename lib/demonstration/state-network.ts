import type { MacroElement } from "../network/elements";
import { addDays, ALWAYS } from "../network/validity";
import { District } from "./district";
import { kilometresBetween } from "./geometry";
import { neighbours, realStops, stopNamed, type Line, type Setting } from "./layout";
import { equipmentOf, type LinePlan, type StatePlan } from "./plan";
import { pointAt } from "./points";
import { SectionBuilder } from "./sections";

/** Shares out a whole number by weight, leaving nothing over. */
export function shareOut(total: number, weights: readonly number[]): number[] {
  const sum = weights.reduce((a, b) => a + b, 0);
  let passed = 0;
  return weights.map((weight) => {
    const before = Math.round((total * passed) / sum);
    passed += weight;
    return Math.round((total * passed) / sum) - before;
  });
}

/** The length of each leg of the state's lines, in order. A link counts as nothing: it gets no villages. */
export function legKilometres(state: StatePlan): number[] {
  const stops = realStops(state);
  return state.lines.flatMap(({ grade, towns }) =>
    neighbours(towns.map((name) => stopNamed(stops, name).position)).map(([from, to]) =>
      grade === "link" ? 0 : kilometresBetween(from, to),
    ),
  );
}

/** The elements of one release, district by district. The real places come last, when all their lines are known. */
export function* stateNetwork(setting: Setting, villages: number): Generator<MacroElement> {
  const { state } = setting;
  const stops = realStops(state);
  const sections = new SectionBuilder(setting);
  const quotas = shareOut(villages, legKilometres(state));
  // A branch is the same in every release, so it can end only at a town that is in them all.
  const lasting = new Set(state.lines.flatMap((plan) => (plan.opened ? [] : plan.towns)));
  const towns = [...stops.values()].filter((stop) => stop.role === "town" && lasting.has(stop.name));

  let nextSerial = Object.keys(state.towns).length + 1;
  for (const [index, plan] of state.lines.entries()) {
    const line = lineInRelease(setting, plan, `Demo ${state.code} ${index + 1}`);
    for (const [from, to] of neighbours(plan.towns.map((name) => stopNamed(stops, name)))) {
      const leg = { line, from, to, villages: quotas.shift() ?? 0, firstSerial: nextSerial };
      nextSerial += leg.villages;
      if (plan.opened && plan.opened > setting.effectiveFrom) continue;

      const district = new District(setting, leg, towns);
      for (const village of district.villages) yield pointAt(setting, village);
      for (const span of district.spans) {
        yield* sections.versionsOf(span.from === from ? { ...span, tunnelMetres: plan.tunnels?.[from.name] } : span);
      }
    }
  }
  for (const stop of stops.values()) if (stop.calls.length > 0) yield pointAt(setting, stop);
}

/** An upgrade that falls within the life of a release is stated ahead, as a second dated version. */
function lineInRelease({ state, effectiveFrom, replacedOn }: Setting, plan: LinePlan, name: string): Line {
  const { grade, misstated, upgrade } = plan;
  const built = equipmentOf(state, plan);
  const upgraded = { ...built, ...upgrade };
  const equipment = upgrade && upgrade.on <= effectiveFrom ? upgraded : built;
  const statedAhead = upgrade && upgrade.on > effectiveFrom && (replacedOn === undefined || upgrade.on < replacedOn);
  const versions = statedAhead
    ? [
        { validity: { start: null, end: addDays(upgrade.on, -1) }, equipment },
        { validity: { start: upgrade.on, end: null }, equipment: upgraded },
      ]
    : [{ validity: ALWAYS, equipment }];
  return { name, grade, equipment, versions, misstated };
}
