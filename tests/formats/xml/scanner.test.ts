import { writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "@/lib/formats/limits";
import { XmlScanner } from "@/lib/formats/xml/scanner";
import { folder, read } from "../reading";
import { lineOf, SAMPLE } from "../sample";

function scanned(xml, chunkLength) {
  const events = [];
  const refusal = new Error("refused");
  const scanner = new XmlScanner(
    {
      root() {},
      warn() {},
      interpret: (name, attributes) => ({ name, ...attributes }),
      isOneOff: ({ name }) => name === "b",
      open: (tag, line) => events.push({ ...tag, line }),
      empty: (tag, line) => events.push({ ...tag, line }, "end"),
      close: () => events.push("end"),
      stop() {
        throw refusal;
      },
    },
    DEFAULT_LIMITS,
  );
  try {
    for (let at = 0; at < xml.length; at += chunkLength) scanner.write(Buffer.from(xml.slice(at, at + chunkLength)));
    scanner.end();
    return events;
  } catch (error) {
    if (error !== refusal) throw error;
    return "refused";
  }
}

function parsedPlainly(xml) {
  const events = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const line = xml.slice(0, xml.lastIndexOf("<", parser.position - 1)).split(/\r\n?|\n/).length;
    events.push({ name, ...attributes, line });
  });
  parser.on("closetag", () => events.push("end"));
  try {
    parser.write(xml).close();
    return events;
  } catch {
    return "refused";
  }
}

test("skipping repeated and plain tags gives what a plain parse gives, however the text is cut", () => {
  const leaf = fc.constantFrom(
    ...["<a/>", "\n<a/>", '\r\n<b\nx="1"/>', '<b x=">"/>', "<a></a>", "text", "&amp;", "\r"],
    ...['<a x="1">\r\n</a>', '<a x="1"></a >', '<a x="1" y=""/>', '<a x="é\t" />', "<a x='\"'/>", '<n:a x = "&lt;"/>'],
    ...["<!--<a/><a/>-->", "<![CDATA[<a/></a><a/>]]>", "<?p <a/><a/>?>"],
  );
  const fault = fc.constantFrom(
    ...["<a>", "</a>", "</b>", "</r>", "<!--", "&", '<b x="', "]]>"],
    ...["<a></ab>", '<a x="1" x="1"></a>', '<a x="1"y="1"/>', '<a x="\uffff"/>', '</a x="1">', "<a/ >"],
  );
  const { content } = fc.letrec((tie) => ({
    content: fc.array(tie("item"), { maxLength: 5 }).map((items) => items.join("")),
    element: fc.tuple(fc.constantFrom("a", "b"), tie("content")).map(([name, text]) => `<${name}>${text}</${name}>`),
    item: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: leaf, weight: 20 },
      { arbitrary: tie("element"), weight: 10 },
      { arbitrary: fault, weight: 1 },
    ),
  }));
  fc.assert(
    fc.property(content, fc.integer({ min: 1, max: 200 }), (text, chunkLength) => {
      const xml = `<r>${text}${text}</r>`;
      expect(scanned(xml, chunkLength)).toEqual(parsedPlainly(xml));
    }),
    { numRuns: 3000 },
  );
});

test("an element that a chunk has parted from its end tag is read in one piece the next time", () => {
  const events = [];
  const scanner = new XmlScanner(
    {
      root() {},
      interpret: (name) => name,
      isOneOff: () => false,
      open: (name) => events.push(`<${name}>`),
      empty: (name) => events.push(`<${name}/>`),
      close() {},
    },
    DEFAULT_LIMITS,
  );
  for (const chunk of ["<r><a/><b>", "</b><a/><b></b>"]) scanner.write(Buffer.from(chunk));
  expect(events).toEqual(["<r>", "<a/>", "<b>", "<a/>", "<b/>"]);
});

test("tags are still told apart when there are more than can be remembered", () => {
  const tags = Array.from({ length: 60_000 }, (_, number) => `<a x="${"é".repeat(number % 90)}${number}"/><a/>`);
  const xml = `<r>${tags.join("")}${tags.slice(0, 100).join("")}</r>`;
  const values = scanned(xml, 65_536).flatMap(({ x }) => x ?? []);
  expect(values).toEqual(Array.from(xml.matchAll(/x="(.*?)"/g), ([, value]) => value));
});

test.each([
  ["Höhenzug", "Berg & Tal", { rule: "bare-ampersand" }],
  ["Seebad", "A&B", { rule: "bare-ampersand" }],
  ["<OPRules>", "<!-- a & b --><?p & ?> & $&", { rule: "bare-ampersand" }],
  ["Seebad", "A&nbsp;B", { rule: "unknown-entity", value: "&nbsp;" }],
  ["Seebad", "A&#0;B", { rule: "broken-xml", value: "entity" }],
  ["Seebad", "A<B", { rule: "broken-xml", value: "character" }],
  ["Seebad", "A\u0001B", { rule: "broken-xml", value: "character" }],
  ['"Seebad"', "Seebad", { rule: "broken-xml", value: "attribute" }],
  ['"Seebad"', '"a" Value="b"', { rule: "broken-xml", value: "duplicate" }],
  ["<OPRules>", "<!-- a -- b -->$&", { rule: "broken-xml", value: "comment" }],
  ["<?xml", "<!-- first -->$&", { rule: "broken-xml", value: "declaration" }],
  ["</OPSiding>", "</OPTrack>", { rule: "mismatched-tag", expected: "OPSiding" }],
  ["</RINFData>", `$&${SAMPLE}`, { rule: "broken-xml", value: "outside" }],
  ["</RINFData>", "$&<RINFData/>", { rule: "broken-xml", value: "outside" }],
])("%s as %s stops the reading at its line", async (sound, broken, finding) => {
  expect((await read(SAMPLE.replace(sound, broken))).stopped).toEqual({ ...finding, line: lineOf(sound) });
});

test("a file that is cut off anywhere is reported as such, at its last line", async () => {
  const bytes = Buffer.from(SAMPLE.trimEnd());
  const awkward = [bytes.indexOf("ö") + 1, bytes.indexOf("&amp;") + 3, bytes.length - 1];
  for (const length of [...awkward, ...Array.from({ length: 100 }, (_, step) => 1 + step * 37)]) {
    const cut = bytes.subarray(0, length);
    expect((await read(cut)).stopped).toEqual({ rule: "truncated-xml", line: cut.toString().split("\n").length });
  }
});

test("no entity of a DTD is resolved", async () => {
  const file = path.join(folder, "name.txt");
  writeFileSync(file, "Seebad");
  for (const entity of [`SYSTEM "${file}"`, '"Seebad"']) {
    const xml = SAMPLE.replace("Seebad", "&name;").replace(
      "<RINFData>",
      `<!DOCTYPE RINFData [<!ENTITY name ${entity}>]>$&`,
    );
    const { findings, stopped } = await read(xml);
    expect(findings).toEqual([{ rule: "ignored-dtd", line: 2 }]);
    expect(stopped).toEqual({ rule: "unknown-entity", value: "&name;", line: lineOf("Seebad") });
  }
});
