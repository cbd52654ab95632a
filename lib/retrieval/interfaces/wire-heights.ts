import type { ParameterKey } from "../../catalogue/catalogue";
import { suppliesOf } from "../../compatibility/supplies";
import type { TrackInForce } from "../../network/in-force";
import type { Values } from "../../network/values";
import { isImplausible } from "./plausibility";

export const mayHaveWire = ({ values }: TrackInForce): boolean =>
  suppliesOf(values.energy).some(({ contact }) => contact === undefined || contact === "overhead line");

const heights = (track: Values, key: ParameterKey): number[] =>
  track.isComplete(key) && !track.entries(key).some(isImplausible) ? track.numbers(key) : [NaN];

/** The lowest and the highest wire over the tracks, in metres. Undefined unless each track gives both. */
export function wireRangeOf(tracks: readonly TrackInForce[]): readonly [low: number, high: number] | undefined {
  const all = tracks.flatMap(({ values: { energy } }) => [
    ...heights(energy, "minWireHeight"),
    ...heights(energy, "maxWireHeight"),
  ]);
  return all.length > 0 && !all.some(Number.isNaN) ? [Math.min(...all), Math.max(...all)] : undefined;
}
