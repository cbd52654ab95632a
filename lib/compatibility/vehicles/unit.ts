import { remembered } from "../../network/once";
import { unknown, type RuleResult } from "../outcome";
import { distinct, merged, narrowing, unconfigured, variantsOf, type InUse } from "./configurations";
import { ANYWHERE, type Situation } from "./situation";
import { isWorking, valuesOf, type Restriction, type Values, type Vehicle } from "./vehicle";
import type { Member } from "./whole-train";

/** A vehicle of a train as it runs at one place. */
export interface Unit extends Member {
  readonly name: string;
  /** What is open there, whatever the rules say. */
  readonly results: readonly RuleResult[];
}

const RULE = "vehicle-restriction";
const EU_SPELLINGS: Readonly<Record<string, string>> = { GR: "EL", GB: "UK" };
const isSameState = (a: string, b: string): boolean => (EU_SPELLINGS[a] ?? a) === (EU_SPELLINGS[b] ?? b);

/** Coded restrictions replace the type's values, but never raise its speed. Two that disagree both count. */
function restricted(variant: Values, restrictions: readonly Restriction[]): Values[] {
  const coded = restrictions.flatMap(({ values }) => (values ? [valuesOf(values)] : []));
  if (coded.length === 0) return [variant];
  const all = { ...variant, ...merged(coded) };
  const speeds = [variant, ...coded].flatMap(({ maxSpeed }) => maxSpeed ?? []);
  const speed = variant.maxSpeed === undefined ? {} : { maxSpeed: Math.min(...speeds) };
  return coded.map((values) => ({ ...all, ...values, ...speed }));
}

function unitOf(vehicle: Vehicle, name: string, inUse: InUse, restrictions: readonly Restriction[]): Unit {
  const variants = distinct(variantsOf(vehicle, inUse).flatMap((variant) => restricted(variant, restrictions)));
  const [prose, lacking] = [restrictions.flatMap(({ text }) => text ?? []).join("\n"), unconfigured(vehicle, inUse)];
  const results = [
    ...(prose ? [{ ...unknown("document", "vehicle-restriction"), trainValue: prose }] : []),
    ...(lacking ? [{ ...unknown("relation", "no-configuration"), registerValue: lacking }] : []),
  ].map((judgement) => ({ rule: RULE, ...judgement, vehicle: name }));
  return { name, count: vehicle.count ?? 1, working: isWorking(vehicle), variants, results };
}

/** Gives the vehicle at any place. Places at which it is the same get the same object. */
export function placing(vehicle: Vehicle, index: number): (state?: string, situation?: Situation) => Unit {
  const [name, inUseAt] = [vehicle.name?.trim() || `#${index + 1}`, narrowing(vehicle)];
  const [byCause, byEffect] = [new Map<string, Unit>(), new Map<string, Unit>()];

  return (state = "", situation = ANYWHERE) => {
    const restrictions = vehicle.restrictions?.filter((restriction) => isSameState(restriction.state, state)) ?? [];
    const inUse = inUseAt(vehicle.configurations?.length ? situation : ANYWHERE);
    return remembered(byCause, JSON.stringify([restrictions.length > 0 && state, inUse]), () => {
      const unit = unitOf(vehicle, name, inUse, restrictions);
      return remembered(byEffect, JSON.stringify(unit), () => unit);
    });
  };
}
