/** The parts of a briefing that the page, the PDF and the workbook have in common. */
import type { Block } from "../../../formats/pdf/document";
import { VERDICT_TONES } from "../../../formats/report/tones";
import { capitalised, listOf } from "../../../language/local";
import { words } from "../../../language/words";
import { groupBy } from "../../../network/group-by";
import type { Gap } from "../gaps";
import { isSame } from "../sites";
import type { WordedBriefing, WordedEntry, WordedMatter } from "../worded-briefing";
import { speedWords, topicList } from "./entry-words";
import { routeKilometres } from "./place-words";

export const heading = (text: string): Block => ({ kind: "heading", text });
export const note = (text: string): Block => ({ kind: "paragraph", text, minor: true });

type ColumnName = "kilometres" | "place" | "line" | "change" | "rule" | "speed" | "topic" | "finding" | "length";

function table(name: string, shares: readonly [ColumnName, number][], rows: string[][]): Block {
  const columns = shares.map(([column, share]) => ({ name: words(`briefing.column.${column}`), share }));
  return { kind: "table", name, columns, rows };
}

const stretchList = (stretches: readonly string[]): string => stretches.join("; ");

const gapStretches = ({ places }: Gap): string =>
  stretchList(places.map(({ from, to }) => routeKilometres(from.metres, to.metres)));

/** The verdict, and what follows from it for the reader. */
export function verdictBlocks({ verdict, summary, releases }: WordedBriefing): Block[] {
  const lapsed = releases.flatMap(({ dataset, lapsedAfter }) => (lapsedAfter ? [{ dataset, day: lapsedAfter }] : []));
  return [
    { kind: "verdict", tone: verdict ? VERDICT_TONES[verdict] : "unchecked", text: summary },
    { kind: "paragraph", text: words(`briefing.verdict.${verdict ?? "unchecked"}`) },
    ...lapsed.map((values): Block => ({ kind: "paragraph", text: words("briefing.verdict.lapsed", values) })),
  ];
}

/** What to know before reading the running order. */
export function orderNotes({ gaps, leftOut, entries }: WordedBriefing): Block[] {
  const silent = words("briefing.order.gaps", { topics: topicList(gaps.map(({ topic }) => topic)) });
  const notes = [
    words("briefing.order.places"),
    entries.some(({ minor, outsideEtcs, rules }) => !minor && outsideEtcs && rules.length > 0) &&
      words("briefing.order.outsideEtcs"),
    leftOut.length > 0 && words("briefing.order.leftOut", { topics: topicList(leftOut) }),
  ];
  return [
    ...(gaps.length > 0 ? [{ kind: "paragraph", text: silent } as const] : []),
    note(notes.filter(Boolean).join(" ")),
  ];
}

/** The running order, with the entries of one place together. */
export function byPlace({ entries }: WordedBriefing): [WordedEntry, ...WordedEntry[]][] {
  const groups: [WordedEntry, ...WordedEntry[]][] = [];
  for (const entry of entries.filter(({ minor }) => !minor)) {
    const last = groups.at(-1);
    if (last && isSame(last[0].where, entry.where)) last.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

export function ruleWords({ rules, outsideEtcs }: WordedEntry): string {
  const values = { rules: rules.join(", "), count: rules.length };
  return rules.length > 0 ? words(`briefing.order.${outsideEtcs ? "rulesOutside" : "rules"}`, values) : "";
}

/** Only what the check refuses and what nobody knows get a warning sign. */
export const toneOfEntry = ({ kind }: WordedEntry): "fail" | "unknown" | "unchecked" =>
  kind === "incompatible" ? "fail" : kind === "no-data" ? "unknown" : "unchecked";

function part(title: string, text: string, shares: readonly [ColumnName, number][], rows: string[][]): Block[] {
  return rows.length > 0 ? [heading(title), note(text), table(title, shares, rows)] : [];
}

/** What follows the running order. */
export function detailBlocks({ findings, gaps, entries }: WordedBriefing): Block[] {
  const speeds = entries.filter((entry) => entry.kind === "speed");
  const lesser = entries.filter(({ minor, kind }) => minor && kind !== "speed");
  // prettier-ignore
  return [
    ...part(words("briefing.findings.title"), words("briefing.findings.text"), [["finding", 3], ["kilometres", 1]],
      findings.map(({ outcome, message, kilometres }) => [words(`briefing.findings.${outcome}`, { message }), stretchList(kilometres)])),
    ...part(words("briefing.gaps.title"), words("briefing.gaps.text"), [["topic", 2], ["length", 1], ["kilometres", 4]],
      gaps.map((gap) => [capitalised(topicList([gap.topic])), words("briefing.length", { length: gap.lengthMetres / 1000 }), gapStretches(gap)])),
    ...part(words("briefing.speed.title"), words("briefing.speed.text"), [["kilometres", 1], ["place", 3], ["speed", 2]],
      speeds.map((entry) => [entry.where.kilometres, entry.where.points, speedWords(entry)])),
    ...part(words("briefing.lesser.title"), words("briefing.lesser.text"), [["kilometres", 1], ["place", 3], ["change", 2]],
      lesser.map(({ where, title, action, kind }) => [where.kilometres, where.points, kind === "tunnel" ? title : `${title}\n${action}`])),
  ];
}

export interface MatterGroup {
  readonly title: string;
  readonly matters: readonly WordedMatter[];
}

/** Each one's matters of an ordinary run. The many others are mostly the same for all, and so are listed once. */
export function matterGroups({ ownRules }: WordedBriefing): MatterGroup[] {
  const routine = ownRules.map(({ name, matters }) => ({
    title: words("briefing.ownRules.routine", { whose: capitalised(name) }),
    matters: matters.filter((matter) => matter.routine),
  }));
  const others = ownRules.flatMap(({ name, matters }) =>
    matters.flatMap((matter) => (matter.routine ? [] : [{ whose: name, matter }])),
  );
  const shared = Array.from(groupBy(others, ({ matter }) => matter.matter).values(), (all) => ({
    matter: all[0].matter,
    title: words("briefing.ownRules.otherwise", { whose: capitalised(listOf(all.map(({ whose }) => whose))) }),
  }));
  const grouped = Array.from(
    groupBy(shared, ({ title }) => title),
    ([title, all]) => ({ title, matters: all.map(({ matter }) => matter) }),
  );
  return [...routine, ...grouped].filter(({ matters }) => matters.length > 0);
}

export const trainTitle = ({ name, from }: WordedBriefing["trains"][number]): string =>
  words("briefing.data.of", { name, from: from.name });
