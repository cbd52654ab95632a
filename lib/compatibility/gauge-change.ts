import { blockValues } from "../network/blocks";
import type { PointInForce, TrackInForce } from "../network/in-force";
import type { RuleResult } from "./assessor";
import { remark } from "./offers";
import { unknown } from "./outcome";
import { trackGauge } from "./rules/track";
import type { Train } from "./train";

/** A train with several gauges fits both tracks, but must change between them. That needs a facility at the point. */
export function gaugeChangeAt(
  point: PointInForce,
  arriving: TrackInForce,
  leaving: TrackInForce,
  { wheelsetGauges = [] }: Train,
): RuleResult | null {
  if (wheelsetGauges.length < 2) return null;
  const usable = (track: TrackInForce): string[] =>
    track.values.infrastructure.labels("trackGauge").filter((gauge) => wheelsetGauges.includes(Number(gauge)));
  const [before, after] = [usable(arriving), usable(leaving)];
  if (before.length === 0 || after.length === 0 || before.some((gauge) => after.includes(gauge))) return null;

  const facility = point.descriptions
    .map(({ stated }) => remark(blockValues("point", stated.statements), "gaugeChangeover"))
    .find(Boolean);
  const judgement = facility ? unknown("document", "gauge-change") : unknown("register", "no-gauge-change");
  return {
    rule: trackGauge.id,
    ...judgement,
    trainValue: `${before.join(", ")} mm → ${after.join(", ")} mm`,
    registerValue: facility ?? undefined,
  };
}
