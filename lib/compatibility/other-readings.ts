import { entryOf, type Entry } from "../network/entries";
import { onceEach } from "../network/once";
import { Values } from "../network/values";

/** The other things that a block of values may mean. Nearly all blocks have none. */
export interface OtherReadings {
  /** With each label believed in place of the code that it contradicts, and with one vocabulary where both speak. */
  readonly rivals: readonly Values[];
  /** One for each value that holds only at a location point. */
  readonly alongTrack: readonly Values[];
}

/** The same entry where nothing contradicts its code. A code that the lists have since given to something else is in the same doubt. */
function believingLabel(entry: Entry): Entry {
  const { datum, labelledAs, parameter } = entry;
  if (datum?.kind !== "choice") return entry;
  const format = parameter?.xml?.format;
  const label =
    labelledAs?.label ?? (format?.kind === "list" ? format.list.byCode(datum.code ?? "")?.reassignedTo : undefined);
  return label ? { ...entry, datum: { ...datum, label, code: labelledAs?.code ?? datum.code } } : entry;
}

/** A parameter that is stated under both its XML ID and its Table 1 number has two answers, not a list of two. */
function inOneVocabulary(entries: readonly Entry[]): Entry[][] {
  const inTable1 = new Set(
    entries.filter(({ vocabulary }) => vocabulary === "table1").map(({ parameter }) => parameter),
  );
  const inBoth = new Set(
    entries
      .filter(({ vocabulary, parameter }) => vocabulary === "xml" && inTable1.has(parameter))
      .map(({ parameter }) => parameter),
  );
  if (inBoth.size === 0) return [];
  return ["table1", "xml"].map((kept) =>
    entries.filter(({ vocabulary, parameter }) => vocabulary === kept || !inBoth.has(parameter)),
  );
}

function localEntries({ statement, parameter }: Entry): Entry[] {
  if (!parameter || !statement.locationPoints) return [];
  const { id, set } = statement;
  const values = new Set(statement.locationPoints.map((place) => place.value));
  return Array.from(values, (value) => entryOf(parameter.element, { id, set, value, applicable: "Y" }));
}

const NO_OTHERS: OtherReadings = { rivals: [], alongTrack: [] };

export const otherReadings = onceEach((values: Values): OtherReadings => {
  const entries = values.all();
  const isPlain = (entry: Entry): boolean =>
    entry.vocabulary === entries[0]?.vocabulary && !entry.statement.locationPoints && believingLabel(entry) === entry;
  if (entries.every(isPlain)) return NO_OTHERS;
  return {
    rivals: [entries.map(believingLabel), ...inOneVocabulary(entries)]
      .filter((rival) => rival.length !== entries.length || rival.some((entry, index) => entry !== entries[index]))
      .map((rival) => Values.ofEntries(rival)),
    alongTrack: entries.flatMap((entry, index) =>
      localEntries(entry).map((local) => Values.ofEntries(entries.with(index, local))),
    ),
  };
});
