import type { ParameterKey } from "../catalogue/catalogue";
import type { Entry } from "../network/entries";
import { Values } from "../network/values";

const nameOf = ({ statement }: Entry): string => statement.set?.trim() ?? "";

/** The values that hold for each system of a track: those of its `Set`, and those that no system claims. */
export function perSet(track: Values, leaders: readonly ParameterKey[]): Values[] {
  const names = new Set(leaders.flatMap((key) => track.entries(key)).map(nameOf));
  if (names.size < 2) return [track];
  const entries = track.all();
  const isClaimed = (entry: Entry): boolean => entry.parameter?.xml?.set !== undefined && names.has(nameOf(entry));
  return Array.from(names, (name) =>
    Values.ofEntries(entries.filter((entry) => !isClaimed(entry) || nameOf(entry) === name)),
  );
}
