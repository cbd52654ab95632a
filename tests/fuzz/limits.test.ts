/** The built command refuses input past each limit of docs/reference/limits.md, within a cap on its memory. */
import { spawnSync } from "node:child_process";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "@/lib/formats/limits";
import { point, state } from "../formats/sample";
import { COMMAND, environmentFor } from "../support/portal";
import { scratchFolder } from "../support/register";
import { bomb, endless, numbered, workbookBomb } from "./bombs";
import { zipped } from "./mutation/zip";
import { IS_LONG } from "./trials";

const folder = scratchFolder();

/** A number stands for a file of that size, which takes no room on the disk. */
function saved(content, index) {
  const file = path.join(folder, `file-${index}`);
  writeFileSync(file, typeof content === "number" ? "" : content);
  if (typeof content === "number") truncateSync(file, content);
  return file;
}

function findingsOf(contents, megabytes, seconds) {
  const words = [`--max-old-space-size=${megabytes}`, COMMAND, "validate", "--json", ...contents.map(saved)];
  const options = { env: environmentFor(folder), encoding: "utf8", timeout: seconds * 1000 };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, words, options);
  expect(signal ?? status, stderr.slice(0, 2000)).toBe(2);
  return JSON.parse(stdout).items.map(({ finding }) => finding);
}

const beyond = (limit) => ({ rule: "limit-exceeded", value: limit, expected: String(DEFAULT_LIMITS[limit]) });

const XML = `<RINFData>${state("AT")}`;
const TURTLE = "@prefix : <http://data.europa.eu/949/> .\n";
const row = (...texts) => `<row>${texts.map((text) => `<c t="str"><v>${text}</v></c>`).join("")}</row>`;
const HEADERS = ["Member state", "Unique OP ID", "Name", "Type", "Latitude", "Longitude"];
const SHEET = `<worksheet>${row(...HEADERS)}`;
const CSV = `Element,${HEADERS.join()}\n`;

const xmlBomb = (start, text, megabytes = 200) => bomb("a.xml", endless(XML + start, text, megabytes));

// prettier-ignore
const AT_ONCE = [
  ["a file", "fileBytes", () => DEFAULT_LIMITS.fileBytes + 1],
  ["a zip, unpacked", "unpackedBytes", () => bomb("a.xml", endless("", "\0", 4095), [["b.xml", Buffer.alloc(2 ** 21)]])],
  ["a zip's entries", "zipEntries", () => zipped(Array.from({ length: 10_001 }, (_, index) => [`e${index}`, ""]), 0)],
  ["nested elements", "nesting", () => xmlBomb("", "<a>")],
  ["an attribute", "attributeCharacters", () => XML + point("ATA", "a".repeat(100_001))],
  ["a comment", "markupCharacters", () => xmlBomb("<!--", "a")],
  ["white space", "markupCharacters", () => xmlBomb("", " ")],
  ["a point", "elementCharacters", () => xmlBomb("<OperationalPoint>", `<OPName Value="${"a".repeat(999)}"/>`)],
  ["a text in Turtle", "markupCharacters", () => bomb("a.ttl", endless(`${TURTLE}:a :b """`, "a", 200))],
  ["a cell", "markupCharacters", () => workbookBomb("sheet.xml", endless(`${SHEET}<row><c><v>`, "a", 200))],
  ["a row", "elementCharacters", () => workbookBomb("sheet.xml", endless(`${SHEET}<row><c>`, `<t>${"a".repeat(999)}</t>`, 200))],
  ["a shared text", "elementCharacters", () => workbookBomb("strings.xml", endless("<sst><si>", `<t>${"a".repeat(999)}</t>`, 900))],
];

// prettier-ignore
const AFTER_READING = [
  ["a cell of CSV", "elementCharacters", 128, () => CSV + "a".repeat(3e7)],
  ["a row of empty cells in CSV", "elementCharacters", 256, () => CSV + ",".repeat(2e8)],
  ["points", "elements", 2048, () => bomb("a.xml", numbered(XML, (index) => point(`AT${index}`), 2001))],
  ["triples", "triples", 4096, () => bomb("a.ttl", numbered(TURTLE, (index) => `:s${index >> 3} :p${index & 7} ${index} .\n`, 8100))],
  ["rows", "workbookRows", 2048, () => workbookBomb("sheet.xml", numbered(SHEET, (index) => row("AT", `AT${index}`, "A", "station", 47, 13), 1010))],
  ["shared texts", "workbookCells", 2048, () => workbookBomb("strings.xml", endless("<sst>", "<si/>", 200))],
  ["characters", "workbookCharacters", 2048, () => workbookBomb("strings.xml", endless("<sst>", `<si><t>${"a".repeat(9999)}</t></si>`, 1100))],
];

describe("within 96 MB of heap, the command refuses too much of", () => {
  let findings;
  beforeAll(() => {
    const contents = AT_ONCE.map(([, , content]) => content());
    findings = findingsOf(contents, 96, 200);
  });

  test.for(AT_ONCE)("%s", (one) => {
    expect(findings[AT_ONCE.indexOf(one)]).toMatchObject(beyond(one[1]));
  });
});

describe.runIf(IS_LONG)("after reading up to the limit, the command refuses too much of", () => {
  test.for(AFTER_READING)("%s: %s, within %i MB", { timeout: 1_000_000 }, ([, limit, megabytes, content]) => {
    expect(findingsOf([content()], megabytes, 900)).toMatchObject([beyond(limit)]);
  });
});

test("each limit on files is tried here, and stated in the manual", () => {
  const tried = new Set([...AT_ONCE, ...AFTER_READING].map(([, limit]) => limit));
  expect([...tried].sort()).toEqual(Object.keys(DEFAULT_LIMITS).sort());
  const manual = readFileSync(new URL("../../docs/reference/limits.md", import.meta.url), "utf8");
  for (const limit of Object.values(DEFAULT_LIMITS))
    expect(manual).toContain(limit % 2 ** 30 === 0 ? `${limit / 2 ** 30} GiB` : limit.toLocaleString("en"));
});
