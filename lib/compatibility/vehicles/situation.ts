/** What a track has of the three things that choose a vehicle's configuration. */
import type { TrackInForce } from "../../network/in-force";
import { onceEach, remembered } from "../../network/once";
import type { Values } from "../../network/values";
import { listed } from "../offers";
import { otherReadings } from "../other-readings";
import { nameOfSupply, suppliesOf } from "../supplies";

export interface Protection {
  readonly classB: readonly string[];
  readonly etcs: boolean;
}

/** Null is what the register does not say for certain. */
export interface Situation {
  readonly trackGauges: readonly number[] | null;
  readonly voltages: readonly string[] | null;
  readonly protection: Protection | null;
}

export const ANYWHERE: Situation = { trackGauges: null, voltages: null, protection: null };

interface Saying<Said> {
  readonly id: number;
  readonly said: Said | null;
}

/** Reads each distinct block once. Blocks that say the same give the same object. */
function reader<Said>(read: (values: Values) => Said | null): (values: Values) => Saying<Said> {
  const sayings = new Map<string, Saying<Said>>();
  return onceEach((values: Values) => {
    const { rivals, alongTrack } = otherReadings(values);
    const own = read(values);
    const isCertain = [...rivals, ...alongTrack].every((other) => JSON.stringify(read(other)) === JSON.stringify(own));
    const said = isCertain ? own : null;
    return remembered(sayings, JSON.stringify(said), () => ({ id: sayings.size, said }));
  });
}

const gaugesOf = reader((values) => {
  const gauges = listed(values, "trackGauge");
  return gauges?.complete ? gauges.labels.map(Number) : null;
});

const voltagesOf = reader((values) => {
  const names = suppliesOf(values).map(nameOfSupply);
  return names.every((name) => name !== undefined) ? names : null;
});

const protectionOf = reader((values): Protection | null => {
  const classB = listed(values, "classBProtection");
  if (!classB?.complete || !values.isComplete("etcsLevel")) return null;
  const hasLevel = values.labels("etcsLevel").some((level) => ["1", "2", "3"].includes(level));
  return {
    classB: [...classB.labels, ...values.labels("classBRequiredTogether")],
    etcs: hasLevel || (values.labels("etcsLevel").includes("NTC") && values.state("etcsBaseline") === "given"),
  };
});

const BY_PARTS = new Map<string, Situation>();

/** Tracks that are alike in these share one object. */
export const situationOf = onceEach((track: TrackInForce): Situation => {
  const { infrastructure, energy, controlCommand } = track.values;
  const [gauges, voltages, protection] = [gaugesOf(infrastructure), voltagesOf(energy), protectionOf(controlCommand)];
  const situation = { trackGauges: gauges.said, voltages: voltages.said, protection: protection.said };
  return remembered(BY_PARTS, `${gauges.id} ${voltages.id} ${protection.id}`, () => situation);
});
