import { entryOf, type Entry } from "../network/entries";
import { Values } from "../network/values";

/** The other things that a block of values may mean. Nearly all blocks have none. */
export interface OtherReadings {
  /** With each label believed in place of the code that it contradicts. */
  readonly byLabel: Values | null;
  /** One for each value that holds only at a location point. */
  readonly alongTrack: readonly Values[];
}

const KNOWN = new WeakMap<Values, OtherReadings>();

function believingLabel(entry: Entry): Entry {
  const { datum, labelledAs } = entry;
  if (!labelledAs?.label || datum?.kind !== "choice") return entry;
  return { ...entry, datum: { ...datum, label: labelledAs.label, code: labelledAs.code } };
}

function localEntries({ statement, parameter }: Entry): Entry[] {
  if (!parameter || !statement.locationPoints) return [];
  const { id, set } = statement;
  const values = new Set(statement.locationPoints.map((place) => place.value));
  return Array.from(values, (value) => entryOf(parameter.element, { id, set, value, applicable: "Y" }));
}

export function otherReadings(values: Values): OtherReadings {
  let readings = KNOWN.get(values);
  if (!readings) {
    const entries = values.all();
    readings = {
      byLabel: entries.some((entry) => entry.labelledAs) ? Values.ofEntries(entries.map(believingLabel)) : null,
      alongTrack: entries.flatMap((entry, index) =>
        localEntries(entry).map((local) => Values.ofEntries(entries.with(index, local))),
      ),
    };
    KNOWN.set(values, readings);
  }
  return readings;
}
