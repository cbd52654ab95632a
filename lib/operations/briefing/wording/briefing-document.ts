/** A briefing as a PDF sets it. */
import type { Block, Document } from "../../../formats/pdf/document";
import { words } from "../../../language/words";
import type { WordedBriefing } from "../worded-briefing";
import {
  byPlace,
  detailBlocks,
  heading,
  matterGroups,
  note,
  orderNotes,
  ruleWords,
  toneOfEntry,
  trainTitle,
  verdictBlocks,
} from "./parts";

function trainBlocks(train: WordedBriefing["trains"][number]): Block[] {
  const name = trainTitle(train);
  const columns = (["item", "value", "source"] as const).map((column) => ({
    name: words(`briefing.column.${column}`),
    share: { item: 3, value: 2, source: 5 }[column],
  }));
  const rows = train.rows.map(({ label, value, source }) => [label, value ?? words("briefing.data.open"), source]);
  return [note(name), { kind: "table", name, columns, rows }];
}

const orderBlocks = (briefing: WordedBriefing): Block[] =>
  byPlace(briefing).flatMap((entries) =>
    entries.map((entry): Block => {
      const { title, action, where } = entry;
      const place = [where.points, where.line, ruleWords(entry)].filter(Boolean).join(" · ");
      const aside = words("briefing.order.kilometres", { kilometres: where.kilometres });
      const lines = [{ text: action }, { text: place, minor: true }];
      return { kind: "entry", tone: toneOfEntry(entry), title, aside, lines };
    }),
  );

export function briefingDocument(briefing: WordedBriefing, created: Date): Document {
  const { edition, date, invented, notice } = briefing;
  const matters = matterGroups(briefing).map(({ title, matters }): [string, string] => [
    title,
    matters.map(({ name, rules }) => `${name} (${rules.join(", ")})`).join("; "),
  ]);
  return {
    title: words("briefing.title"),
    subtitle: briefing.heading,
    warning: notice,
    footer: [briefing.heading, words("shell.asOf.citation", { edition, date }), invented && words("shell.invented")]
      .filter(Boolean)
      .join(" · "),
    created,
    blocks: [
      ...verdictBlocks(briefing),
      heading(words("briefing.data.title")),
      ...briefing.trains.flatMap(trainBlocks),
      heading(words("briefing.order.title")),
      ...orderNotes(briefing),
      ...orderBlocks(briefing),
      ...detailBlocks(briefing),
      heading(words("briefing.ownRules.title")),
      note(words("briefing.ownRules.text")),
      { kind: "facts", rows: matters },
      note(words("briefing.source")),
    ],
  };
}
