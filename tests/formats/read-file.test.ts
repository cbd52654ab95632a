import path from "node:path";
import { gzipSync } from "node:zlib";
import { createTranslator } from "use-intl/core";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "@/lib/formats/limits";
import messages from "@/lib/language/en/reading.json";
import { isUnreadable, READING_RULES } from "@/lib/validation/reading-rules";
import { folder, read, readPath, zipOf } from "./reading";
import { lineOf, point, rinf, SAMPLE, state } from "./sample";

const LONG = rinf(state("BE"), ...Array.from({ length: 2000 }, (_, number) => point(`BE${number}`)));

test("a missing file and a folder are unreadable, and broken XML is not", async () => {
  const reasons = await Promise.all([readPath(path.join(folder, "absent.xml")), readPath(folder), read("<RINFData>")]);
  expect(reasons.map(({ stopped }) => [stopped.rule, isUnreadable(stopped)])).toEqual([
    ["missing-file", true],
    ["not-a-file", true],
    ["truncated-xml", false],
  ]);
});

test.each([
  ["", { rule: "empty-file" }],
  ["\ufeff \n", { rule: "empty-file" }],
  ["\n<!doctype html><title>Sign in</title>", { rule: "foreign-file", value: "html", line: 2 }],
  ["<HTML lang=en><br>", { rule: "foreign-file", value: "html" }],
  ['<?xml version="1.0"?>\n<railML/>', { rule: "foreign-xml", value: "railML", line: 2 }],
  ["%PDF-1.7", { rule: "foreign-file", value: "pdf" }],
  ["Dear colleague", { rule: "foreign-file", value: "other", line: 1 }],
  ["id;name\n1;Am See", { rule: "no-table" }],
  [Buffer.from("\x89PNG\r\n", "latin1"), { rule: "foreign-file", value: "other" }],
  [gzipSync(SAMPLE), { rule: "foreign-file", value: "gzip" }],
  [zipOf({ "[Content_Types].xml": "<Types/>", "word/document.xml": "<document/>" }), { value: "office" }],
  [zipOf({ "xl/workbook.xml": "<workbook/>" }), { rule: "damaged-workbook" }],
])("a foreign file is named for what it is (%#)", async (content, finding) => {
  const { stopped, delivered } = await read(await content);
  expect(stopped).toMatchObject(finding);
  expect(isUnreadable(stopped)).toBe(true);
  expect(delivered).toEqual([]);
});

test("tells XML from zip by content", async () => {
  expect((await read(SAMPLE, { name: "a.zip" })).elements).toHaveLength(4);
  expect((await read(await zipOf({ export: SAMPLE }), { name: "a.xml" })).elements).toHaveLength(4);
});

test.each([LONG, zipOf({ "a.xml": LONG, "b.xml": LONG })])("progress rises to one (%#)", async (content) => {
  const fractions = [];
  await read(await content, { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

describe("a zip", () => {
  test("gives the parts of each document, and names what it skips if that could be data", async () => {
    const zip = await zipOf({
      "data/": "",
      "data/AT.XML": SAMPLE,
      "__MACOSX/data/._AT.XML": "\0\x05",
      "notes.txt": "RINFData within",
      "logo.svg": "<svg/>",
      "index.xml": "<index/>",
      "more.zip": await zipOf({ "a.xml": SAMPLE }),
      "BE.xml": LONG,
    });
    const { parts, elements, findings } = await read(zip);
    expect(parts.map(({ source, state }) => `${state} ${source}`)).toEqual(["AT data/AT.XML", "BE BE.xml"]);
    expect(elements).toHaveLength(2004);
    expect(findings).toEqual(["index.xml", "more.zip"].map((value) => ({ rule: "skipped-zip-entry", value })));
  });

  test.each([
    [{}, "no-xml-in-zip", "a.zip"],
    [{ "notes.txt": "none" }, "no-xml-in-zip", "a.zip"],
    [{ "b.xml": "<railML/>" }, "foreign-xml", "b.xml"],
    [{ "a.xml": SAMPLE, "b.xml": "" }, "empty-file", "b.xml"],
    [{ "a.xml": SAMPLE, "b.xml": LONG.slice(0, -9) }, "truncated-xml", "b.xml"],
  ])("with no XML or a bad one stops (%#)", async (entries, rule, source) => {
    const zip = await zipOf(entries);
    expect(await read(zip, { name: "a.zip" })).toMatchObject({ stopped: { rule }, stoppedIn: source });
  });

  const directory = (zip) => zip.lastIndexOf("PK\x01\x02");
  test.each([
    ["a changed value", (zip) => zip.write("9", zip.indexOf("BE1500") + 2), "corrupt-zip"],
    ["damage that breaks the XML", (zip) => zip.write("<", zip.indexOf("BE100")), "corrupt-zip"],
    ["damage at its very start", (zip) => zip.write("x", zip.indexOf("<RINFData")), "corrupt-zip"],
    ["no directory", (zip) => zip.fill(0, directory(zip)), "corrupt-zip"],
    ["another method", (zip) => zip.writeUInt16LE(14, directory(zip) + 10), "zip-compression"],
  ])("with %s is unreadable", async (_, damage, rule) => {
    const zip = await zipOf({ "a.xml": LONG }, { compress: false });
    damage(zip);
    expect((await read(zip)).stopped.rule).toBe(rule);
  });

  test.each([
    ["a password", (zip) => (zip[directory(zip) + 8] |= 1), "encrypted-zip"],
    ["an understated size", (zip) => zip.writeUInt32LE(100, directory(zip) + 24), "corrupt-zip"],
    ["damaged compression", (zip) => zip.fill(0xff, 500, 600), "corrupt-zip"],
  ])("with %s is unreadable", async (_, damage, rule) => {
    const zip = await zipOf({ "a.xml": LONG });
    damage(zip);
    expect((await read(zip)).stopped.rule).toBe(rule);
  });
});

describe("limits", () => {
  test.each([
    ["fileBytes", 1000, SAMPLE, undefined],
    ["unpackedBytes", 5000, zipOf({ "a.xml": SAMPLE, "b.xml": SAMPLE }), undefined],
    ["zipEntries", 1, zipOf({ "a.xml": SAMPLE, "b.xml": SAMPLE }), undefined],
    ["nesting", 4, SAMPLE, lineOf("<LocationPoint")],
    ["attributeCharacters", 30, SAMPLE, lineOf("RUL_Local")],
    ["markupCharacters", 1000, SAMPLE.replace("<OPRules>", `<!--${"<a>\n".repeat(300)}`), lineOf("<OPRules>") - 1],
    ["elementCharacters", 1500, SAMPLE, lineOf("<OperationalPoint>")],
    ["elements", 3, SAMPLE, lineOf("Am See") - 1],
  ])("%s", async (value, limit, content, line) => {
    const { stopped } = await read(await content, { limits: { [value]: limit } });
    expect(stopped).toEqual({ rule: "limit-exceeded", value, expected: String(limit), line });
  });

  test("hold by default", async () => {
    expect((await read(rinf(state("AT"), "<a>".repeat(100)))).stopped.value).toBe("nesting");
    expect((await read(await zipOf({ "a.xml": " ".repeat(5e6) }))).stopped.value).toBe("markupCharacters");
  });
});

describe("messages", () => {
  const words = createTranslator({ locale: "en", messages, onError: (error) => expect.fail(error.message) });

  test("exist for every rule, and for no other", () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(READING_RULES).sort());
    for (const rule of Object.keys(messages))
      expect(words(`${rule}.detail`, { value: "a", expected: "b" })).toMatch(/^[^{}]+\.$/);
  });

  test("tell the limits apart", () => {
    const limits = Object.keys(DEFAULT_LIMITS);
    expect(new Set(limits.map((value) => words("limit-exceeded.detail", { value, expected: "1" }))).size).toBe(
      limits.length,
    );
  });
});
