import type { Values } from "../../network/values";
import { LOWER_GAUGES } from "../choices";
import { remark, stated } from "../offers";
import { fail, pass, registerMissing, unknown, worstOf, type Judgement } from "../outcome";
import { rule } from "../rule";

/** EN 15273: each gauge with those strictly inside it. No order is known for any other pair. */
const INSIDE: Readonly<Record<string, readonly string[]>> = {
  GA: ["G1"],
  GB: ["G1", "GA"],
  GB1: ["G1", "GA", "GB"],
  G2: ["G1"],
  GC: ["G1", "GA", "GB", "GB1", "G2"],
};

export const isInside = (inner: string, outer: string): boolean =>
  Object.hasOwn(INSIDE, outer) && INSIDE[outer]?.includes(inner) === true;

interface Gauges {
  readonly upper: readonly string[];
  readonly lower: readonly string[];
  readonly complete: boolean;
  /** Places that need a check of their own. */
  readonly tightPlaces: string | null | undefined;
}

function gaugesOf(track: Values): Gauges | undefined {
  const keys = stated(track, "gauging", "interoperableGauge", "multinationalGauge", "nationalGauge");
  // Table 1 takes multinational and national gauges as free text.
  const texts = keys
    .flatMap((key) => track.entries(key))
    .flatMap(({ datum }) => (datum?.kind === "text" ? datum.text.split(/\s*[,;]\s*/) : []));
  const labels = [...new Set([...keys.flatMap((key) => track.labels(key)), ...texts])].filter(
    (label) => label !== "none",
  );
  const upper = labels.filter((label) => !LOWER_GAUGES.includes(label));
  if (upper.length === 0) return undefined;
  return {
    upper,
    lower: labels.filter((label) => LOWER_GAUGES.includes(label)),
    complete: keys.every((key) => track.isComplete(key) || track.state(key) === "not-applicable"),
    tightPlaces: remark(track, "gaugeCheckLoc"),
  };
}

function judgeUpper(gauge: string, { upper, complete }: Gauges): Judgement {
  if (upper.some((offered) => offered === gauge || isInside(gauge, offered))) return pass;
  if (!complete || upper.includes("other")) return registerMissing;
  return upper.every((offered) => isInside(offered, gauge)) ? fail("gauge") : unknown("relation", "gauge-order");
}

/** Lower parts are compared only where both sides state one. */
function judgeLower(lowerGauge: string | undefined, { lower, complete }: Gauges): Judgement {
  if (lowerGauge === undefined || lower.includes(lowerGauge)) return pass;
  if (lower.length > 0) return unknown("relation", "lower-gauge");
  return complete ? pass : registerMissing;
}

function judgeTightPlaces({ tightPlaces }: Gauges): Judgement {
  if (tightPlaces === undefined) return unknown("register", "gauge-check-open");
  return tightPlaces === null ? pass : { ...unknown("document", "gauge-check"), registerValue: tightPlaces };
}

export const gauge = rule({
  id: "gauge",
  fields: ["gauge", "lowerGauge"],
  parameters: ["gauging", "interoperableGauge", "multinationalGauge", "nationalGauge", "gaugeCheckLoc"],
  needs: "gauge",
  train: ({ gauge: upper, lowerGauge: lower }) => (upper === undefined ? undefined : { upper, lower }),
  track: gaugesOf,
  judge: ({ upper, lower }, offered) =>
    worstOf([judgeUpper(upper, offered), judgeLower(lower, offered), judgeTightPlaces(offered)]),
  show: {
    train: ({ upper, lower }) => (lower ? `${upper}, ${lower}` : upper),
    track: ({ upper, lower }) => [...upper, ...lower].join(", "),
  },
});
