import type { PointRule, Rule, StateRule } from "./rule";
import type { RuleFacts } from "./rule-facts";
import { areaOfUse } from "./rules/area-of-use";
import { energySystem, pantographHead } from "./rules/energy";
import { gauge } from "./rules/gauge";
import { load } from "./rules/load";
import { curveRadius, speed, trackGauge } from "./rules/track";
import { trainProtection } from "./rules/train-protection";
import { tunnelFire } from "./rules/tunnel-fire";

/** Raise it with every change that can alter a result: answers carry it, so that they can be cited. */
export const RULES_VERSION = 1;

/** Asked of each track of a section. */
export const TRACK_RULES: readonly Rule[] = [
  trackGauge,
  load,
  speed,
  gauge,
  curveRadius,
  energySystem,
  pantographHead,
  tunnelFire,
  trainProtection,
];

/** Asked of each section, links too. */
export const STATE_RULES: readonly StateRule[] = [areaOfUse];

/** What a train does at a point. */
export type PointUse = "passing" | "stop" | "stabling";

/** Those of `passing` are asked at every point. */
export const POINT_RULES: Readonly<Record<PointUse, readonly PointRule[]>> = { passing: [], stop: [], stabling: [] };

/** The checks of Regulation (EU) 2019/773, Appendix D1. */
export const RULES: readonly RuleFacts[] = [...STATE_RULES, ...TRACK_RULES, ...Object.values(POINT_RULES).flat()];

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

/** Undefined for what is found beside the rules, such as a link or a lapsed dataset. */
export const ruleById = (id: string): RuleFacts | undefined => RULES_BY_ID.get(id);
