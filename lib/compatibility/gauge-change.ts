import { blockValues } from "../network/blocks";
import type { PointInForce, TrackInForce } from "../network/in-force";
import { remark } from "./offers";
import { unknown, type RuleResult } from "./outcome";
import { trackGauge } from "./rules/track";
import type { Train } from "./train";

/** Follows a train with several gauges along a route. It fits each track, but a change between them needs a facility. */
export class GaugeInUse {
  /** Those to which its wheelsets can be set, after the tracks so far. */
  private possible: string[];
  private readonly all: string[];

  constructor({ wheelsetGauges = [] }: Train) {
    this.possible = this.all = wheelsetGauges.map(String);
  }

  /** Null where the train can go on from the point as it is. */
  enter(track: TrackInForce, at: PointInForce): RuleResult | null {
    if (this.all.length < 2) return null;
    const before = this.possible;
    const offered = track.values.infrastructure.labels("trackGauge").filter((gauge) => this.all.includes(gauge));
    if (offered.length === 0) return null;
    const kept = before.filter((gauge) => offered.includes(gauge));
    this.possible = kept.length > 0 ? kept : offered;
    if (kept.length > 0) return null;

    const facility = at.descriptions
      .map(({ stated }) => remark(blockValues("point", stated.statements), "gaugeChangeover"))
      .find(Boolean);
    const judgement = facility ? unknown("document", "gauge-change") : unknown("register", "no-gauge-change");
    return {
      rule: trackGauge.id,
      ...judgement,
      trainValue: `${before.join(", ")} mm → ${offered.join(", ")} mm`,
      registerValue: facility ?? undefined,
    };
  }
}
