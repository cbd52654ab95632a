import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decoderFor } from "@/lib/formats/xml/decoder";
import { read } from "../reading";
import { point, rinf, state } from "../sample";

const document = (declared, name) =>
  `<?xml version="1.0" encoding="${declared}"?>\n${rinf(state("AT"), point("ATA", name))}`;

test.each([
  ["UTF-8", "utf8", true, "Győr 🚆"],
  ["UTF-16", "utf16le", true, "Győr 🚆"],
  ["UTF-16", "utf16be", true, "Győr 🚆"],
  ["UTF-16", "utf16le", false, "Győr 🚆"],
  ["UTF-16", "utf16be", false, "Győr 🚆"],
  ["utf-8", "utf16le", true, "Győr"],
  ["utf-16", "utf8", false, "Győr"],
  ["ISO-8859-1", "utf8", true, "Liège"],
  ["ISO-8859-1", "latin1", false, "Liège"],
  ["ISO-8859-1", "windows-1252", false, "Liège – Œuvre"],
  ["windows-1250", "windows-1250", false, "Šťáhlavy"],
  ["ISO-8859-7", "iso-8859-7", false, "Αθήνα"],
  ["ISO-8859-16", "iso-8859-16", false, "Brașov"],
])("declared %s, saved as %s, BOM %s", async (declared, saved, addBOM, name) => {
  const { elements, findings } = await read(iconv.encode(document(declared, name), saved, { addBOM }));
  expect(elements).toMatchObject([{ name }]);
  expect(findings).toEqual([]);
});

test.each([
  ["UTF-8", Buffer.from(document("UTF-8", "Liège"), "latin1")],
  ["UTF-16LE", Buffer.from(document("UTF-16", "a\ud800b"), "utf16le")],
  ["windows-1252", Buffer.from(document("windows-1252", "a\x81b"), "latin1")],
  ["ISO-8859-2", iconv.encode(document("ISO-8859-2", "Šťáhlavy"), "windows-1250")],
])("bytes that are not %s are refused at their line", async (expected, bytes) => {
  expect((await read(bytes)).stopped).toEqual({ rule: "invalid-bytes", expected, line: 4 });
});

test("an unknown encoding is named", async () => {
  expect((await read(document("Morse", "a"))).stopped).toMatchObject({ rule: "unknown-encoding", value: "Morse" });
  const { stopped } = await read(iconv.encode(document("UTF-32", "a"), "utf32le", { addBOM: true }));
  expect(stopped).toMatchObject({ rule: "unknown-encoding", value: "UTF-32" });
});

test("UTF-8 that is declared as Latin-1 warns", async () => {
  const { findings } = await read(document("ISO-8859-1", "Liège"));
  expect(findings).toMatchObject([{ rule: "doubtful-encoding", value: "ISO-8859-1" }]);
});

test.each(["UTF-8", "UTF-16LE", "UTF-16BE"])("%s may be cut between any two bytes", (encoding) => {
  const decoder = decoderFor(encoding);
  const pieces = [...iconv.encode("aő€\ufffd🚆z", encoding)].map((byte) => decoder.write(Buffer.of(byte)));
  expect(pieces.map(({ text }) => text).join("")).toBe("aő€\ufffd🚆z");
  expect(pieces.every(({ valid }) => valid)).toBe(true);
  expect(decoder.isCutShort()).toBe(false);
});
