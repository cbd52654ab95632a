import { readFileSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { propertyRows, ruleRows } from "@/lib/compatibility/manual";
import { messages } from "@/lib/language/messages";
import { words } from "@/lib/language/words";
import { describeWithReferenceData, referencePath } from "../support/reference-data";

const { rules: text, check } = messages;
const code = (name) => `\`${name}\``;
const table = (columns, rows) =>
  [columns.map((name) => text.column[name]), columns.map(() => "-"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell || "–").join(" | ")} |`)
    .join("\n");

const FILE = new URL("../../docs/rules.md", import.meta.url).pathname;
const HEADING = "## The rules";
const SHORT_SOURCES = { appendix: "D1", table1: "Table 1", xml: "2019/777", own: "Own" };

const generated = () => `${HEADING}

${words("rules.summary", { count: ruleRows().length })} ${text.caution}

${text.gaps} They are marked †.

${text.table1}

The tables are [generated](development.md#generated-tables) from the rules. The portal shows them at \`/rules\`. The sources are:

${Object.entries(SHORT_SOURCES)
  .map(([source, short]) => `- **${short}:** ${text.source[source]}`)
  .join("\n")}

${table(
  ["rule", "train", "register", "comparison", "source", "unverified"],
  ruleRows().map(({ id, secondary, fields, parameters, sources, standard }) => [
    code(id) + (secondary ? " †" : ""),
    fields.map(code).join(", "),
    parameters
      .map(({ name, numbers, xmlId }) => [...numbers, xmlId && code(xmlId)].filter(Boolean).join(" ") || name)
      .join(", "),
    text.comparison[id],
    [...sources.map((source) => SHORT_SOURCES[source]), standard].filter(Boolean).join("; "),
    text.unverified[id],
  ]),
)}

## ${text.ontology.title}

${words("rules.ontology.summary", { count: propertyRows().length })}

${table(
  ["property", "xml", "readBy"],
  propertyRows().map(({ property, xmlId, rules, unread }) => [
    code(property),
    xmlId && code(xmlId),
    unread ? text.unread[unread] : rules.map(code).join(", "),
  ]),
)}
`;

test("the manual is as the rules say", async () => {
  const [prose] = readFileSync(FILE, "utf8").split(HEADING);
  await expect(await format(prose + generated(), { parser: "markdown", printWidth: 120 })).toMatchFileSnapshot(FILE);
});

test("each rule has its name and its comparison", () => {
  const ids = ruleRows().map(({ id }) => id);
  expect(Object.keys(text.comparison)).toEqual(ids);
  expect(ids.filter((id) => !check.rule[id])).toEqual([]);
});

test("each property is read by a rule or has a reason why not, never both", () => {
  expect(propertyRows().filter(({ rules, unread }) => rules.length > 0 === (unread !== undefined))).toEqual([]);
});

describeWithReferenceData("ERA's ontology", () => {
  test("marks just these properties", () => {
    const marked = readFileSync(referencePath("data", "era-vocabulary", "ontology.ttl"), "utf8")
      .split("\n###  ")
      .filter((term) => /:usedInRCCCalculations\s+"true"/.test(term))
      .map((term) => [/^\S*[/#](\w+)/.exec(term)[1], /:XMLName\s+"([^"]*)"/.exec(term)?.[1] ?? null]);
    expect(
      propertyRows()
        .map(({ property, xmlId }) => [property, xmlId])
        .sort(),
    ).toEqual(marked.sort());
  });
});
