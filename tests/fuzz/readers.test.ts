/** Whatever a file holds, reading it ends in a result, or in a refusal that names the place and the cause. */
import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { findingInWords } from "@/lib/cli/report-summary";
import { MESSAGE_VERSIONS } from "@/lib/composition/codes";
import { ReadingStopped } from "@/lib/formats/delivery";
import { readEratv, UnreadableExport } from "@/lib/formats/eratv/read";
import { readFile } from "@/lib/formats/read-file";
import { readMessage } from "@/lib/formats/taf/read";
import { checkReading } from "@/lib/formats/taf/reading";
import { writeMessageCsv } from "@/lib/formats/taf/write-csv";
import { writeMessageXml } from "@/lib/formats/taf/write-xml";
import { EXPORT_FORMATS } from "@/lib/formats/write-file";
import { placedNoticeWords } from "@/lib/language/composition-words";
import { checkDelivery } from "@/lib/releases/check-delivery";
import { isUnreadable } from "@/lib/validation/reading-rules";
import { read } from "../formats/reading";
import { SAMPLE } from "../formats/sample";
import { placedFaultWords } from "../formats/taf/fault-words";
import { BEFORE_DEPARTURE as now, freightMessage, passengerMessage } from "../support/composition";
import { scratchFolder } from "../support/register";
import { goodSection, smallNetwork } from "../support/small-network";
import { mutateCsv, mutateTurtle, mutateXml } from "./mutation/structure";
import { entriesOf, mutateZip, zipped } from "./mutation/zip";
import { LEAKED, tryMany } from "./trials";
import { damaged, DAMAGED_MESSAGES, datasetFile, ERATV_EXPORT } from "./valid-files";

function expectClear(words) {
  expect(words).toMatch(/\p{L}/u);
  expect(words).not.toMatch(LEAKED);
  expect(words).not.toMatch(/\bundefined\b|\w\.detail\b|composition\.\w/);
}

/** These are about a file as a whole, so its name is their place. */
const OF_THE_FILE = ["no-rows", "missing-state", "missing-country"];

function expectPlaced(finding) {
  expectClear(findingInWords(finding));
  if (!isUnreadable(finding) && !OF_THE_FILE.includes(finding.rule))
    expect(finding.line ?? finding.cell ?? finding.element, `the place of ${finding.rule}`).toBeTruthy();
}

const file = path.join(scratchFolder(), "delivery");
const elements = [...(await read(SAMPLE)).elements, goodSection("ATSee", "ATMuehl", { manager: "0081" })];
const [xml, csv, turtle, xlsx] = await Promise.all(
  ["xml", "csv", "ttl", "xlsx"].map((format) => datasetFile(format, "AT", elements)),
);

/** What is accepted must also be fit to serve and to export. */
async function readDelivery(bytes, dice) {
  writeFileSync(file, bytes);
  const taken = [];
  const parts = await checkDelivery(readFile(file), {}, async (_, element) => void taken.push(element)).catch(
    (error) => {
      if (!(error instanceof ReadingStopped)) throw error;
      expectPlaced(error.finding);
      return [];
    },
  );
  for (const { severity, examples } of parts.flatMap(({ report }) => report.groups))
    if (severity === "error") examples.forEach(expectPlaced);
  if (!parts[0]?.acceptable) return false;
  await smallNetwork(taken);
  await datasetFile(dice.pick(EXPORT_FORMATS), "AT", taken);
  return true;
}

describe("a damaged dataset", () => {
  const parts = entriesOf(xlsx);
  const withData = parts.filter(([name, bytes]) => !name.includes("sheets/") || bytes.includes("ATMuehl"));
  function damagedWorkbook(dice) {
    if (dice.oneIn(5)) return mutateZip(parts, dice);
    const [name, bytes] = dice.pick(withData);
    // Most of a sheet is headers and lists.
    const changed = bytes.toString().replace(/<row r="2".*(?=<\/sheetData>)|^(?!.*<row r="2").*/s, (part) => {
      return damaged(part, mutateXml, dice).toString();
    });
    return zipped(Object.entries({ ...Object.fromEntries(parts), [name]: changed }), 0);
  }
  const entries = Object.entries({ "AT.xml": SAMPLE, "more/AT.ttl": turtle, "notes.txt": "None." });

  test("starts from files that are accepted", async () => {
    const first = { pick: (items) => items[0] };
    for (const bytes of [xml, csv, turtle, xlsx, zipped(entries)]) expect(await readDelivery(bytes, first)).toBe(true);
  });

  test.each([
    ["XML", 20, (dice) => damaged(dice.pick([SAMPLE, xml]), mutateXml, dice)],
    ["zip", 10, (dice) => mutateZip(entries, dice)],
    ["xlsx", 5, damagedWorkbook],
    ["CSV", 10, (dice) => damaged(csv, mutateCsv, dice)],
    ["Turtle", 15, (dice) => damaged(turtle, mutateTurtle, dice)],
  ])("in %s is read or refused", (name, runs, make) => tryMany(`dataset in ${name}`, runs, make, readDelivery));
});

test("a damaged ERATV export is read or refused", () => {
  const make = (dice) => damaged(ERATV_EXPORT, mutateXml, dice);
  return tryMany("ERATV", 40, make, (bytes) => {
    try {
      expect(JSON.stringify(readEratv(bytes, "2024-07-01"))).not.toMatch(LEAKED);
    } catch (error) {
      if (!(error instanceof UnreadableExport)) throw error;
      expectClear(error.message);
    }
  });
});

test.each(Object.entries(DAMAGED_MESSAGES))(
  "a damaged composition message in %s is read or refused",
  (name, damage) => {
    const make = (dice) => damage(dice.pick([freightMessage, passengerMessage])(), dice);
    return tryMany(`message in ${name}`, 20, make, (bytes, dice) => {
      const reading = readMessage(bytes, { now });
      const { faults, notices } = checkReading(reading, dice.pick(["european", "db-infrago"]), { now });
      [...faults.map(placedFaultWords), ...notices.map(placedNoticeWords)].forEach(expectClear);
      if (!reading.ok) return expect(faults).not.toEqual([]);
      const written = writeMessageXml(reading.message, dice.pick(MESSAGE_VERSIONS));
      for (const again of [writeMessageCsv(reading.message), ...(written.ok ? [written.xml] : [])])
        expect(readMessage(Buffer.from(again), { now }).faults, "what we write is read again").toBeUndefined();
    });
  },
);
