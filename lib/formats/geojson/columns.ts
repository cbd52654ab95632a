import { entryPhrase, statePhrase, stepsPhrase } from "../../language/value-phrases";
import { ENGLISH_SPEECH } from "../../language/words";
import { childrenOf, type AnyElement, type MacroElement } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import { onceEach } from "../../network/once";

const columnOf = ({ parameter, statement }: Entry): string => parameter?.key ?? statement.id.trim();

export const entriesOf = ({ kind, statements }: AnyElement): Entry[] =>
  statements.map((statement) => entryOf(kind, statement));

export const allBeneath = (element: AnyElement): AnyElement[] =>
  childrenOf(element).flatMap((child) => [child, ...allBeneath(child)]);

/** Statements repeat all through a dataset, and formatting them is most of the work. */
const wordsOf = onceEach((entry: Entry) => entryPhrase(ENGLISH_SPEECH, entry));

function cellOf(entries: readonly Entry[] | undefined): string {
  if (!entries) return statePhrase(ENGLISH_SPEECH, "absent");
  const steps = entries.flatMap(({ datum }) => (datum?.kind === "gradients" ? datum.steps : []));
  const others = entries.filter(({ datum }) => datum?.kind !== "gradients").map(wordsOf);
  return [...(steps.length > 0 ? [stepsPhrase(ENGLISH_SPEECH, steps)] : []), ...new Set(others)].join("; ");
}

/** One text where the members agree, and otherwise each text after the members that have it. */
function columnsOfMembers(members: readonly AnyElement[]): [column: string, text: string][] {
  const rows = members.map((member, index) => ({
    name: ("id" in member ? member.id : null) ?? `#${index + 1}`,
    entries: groupBy(entriesOf(member), columnOf),
  }));
  return Array.from(new Set(rows.flatMap(({ entries }) => [...entries.keys()])), (column) => {
    const byText = groupBy(rows, ({ entries }) => cellOf(entries.get(column)));
    const texts = Array.from(byText, ([text, agreeing]) =>
      byText.size === 1 ? text : `${[...new Set(agreeing.map(({ name }) => name))].join(", ")}: ${text}`,
    );
    return [column, texts.join(" | ")];
  });
}

/** A tunnel has the same parameters wherever it lies. */
const familyOf = ({ kind }: AnyElement): string => (kind.endsWith("tunnel") ? "tunnel" : kind);

/** The values of a point or a section and of all beneath it, in words, under the catalogue's keys. */
export const valueColumns = (element: MacroElement): Record<string, string> =>
  Object.fromEntries([...groupBy([element, ...allBeneath(element)], familyOf).values()].flatMap(columnsOfMembers));
