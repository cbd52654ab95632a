import type { Finding } from "../validation/findings";

export const DEFAULT_LIMITS = {
  fileBytes: 4 * 1024 ** 3,
  /** Of all entries of a zip together. */
  unpackedBytes: 4 * 1024 ** 3,
  zipEntries: 10_000,
  /** The schema itself nests five deep. */
  nesting: 32,
  /** The schema allows 1,000. */
  attributeCharacters: 100_000,
  /** Of one tag, comment or run of text. */
  markupCharacters: 4_000_000,
  /** Of one point or section with all beneath it. A large marshalling yard takes a million. */
  elementCharacters: 10_000_000,
  /** Points and sections in one document. */
  elements: 2_000_000,
  /** Of one delivery in Turtle, which is held in memory because its triples come in any order. */
  triples: 8_000_000,
  /** Of all sheets together. A workbook's rows are held in memory until each has found its parent. */
  workbookRows: 1_000_000,
  /** Those that are filled. */
  workbookCells: 30_000_000,
  workbookCharacters: 1_000_000_000,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

export const exceeded = (limit: keyof Limits, limits: Limits, line?: number): Finding => ({
  rule: "limit-exceeded",
  value: limit,
  expected: String(limits[limit]),
  line,
});
