import { pipeline, Readable } from "node:stream";
import { CsvError, parse, type Options, type Parser } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { ReadingStopped, type Delivered } from "../../delivery";
import { exceeded, type Limits } from "../../limits";
import { headOf, type Source } from "../../source";
import { decoderFor } from "../../xml/decoder";
import { countLines } from "../../xml/text";
import { textCell, type Row } from "../cell";
import { readWorkbook } from "../read";
import { headerScore } from "../tables";
import { csvEncodingOf } from "./encoding";

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_BYTES = 128 * 1024;
const HEAD_ROWS = 60;
const LENIENT: Options = {
  bom: true,
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ["\r\n", "\n", "\r"],
};

/** The one under which some row near the top names the most columns. */
function delimiterOf(head: string): string | undefined {
  const scored = DELIMITERS.map((delimiter) => {
    const rows = parseAll(head, { ...LENIENT, delimiter, to: HEAD_ROWS, skip_records_with_error: true });
    return { delimiter, score: Math.max(0, ...rows.map(headerScore)) };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.delimiter;
}

async function* textOf(source: Source, encoding: string, onBytes: (bytes: number) => void): AsyncIterable<string> {
  const decoder = decoderFor(encoding);
  let [bytes, line] = [0, 1];
  for await (const chunk of source.bytes()) {
    const decoded = decoder?.write(chunk);
    const text = decoded?.text ?? "";
    line += countLines(text);
    if (!decoded?.valid) throw new ReadingStopped(source.name, { rule: "invalid-csv-bytes", expected: encoding, line });
    yield text;
    onBytes((bytes += chunk.length));
  }
}

/** The parser's own limit counts no delimiters, so a row of nothing else would fill the memory. */
async function* inBoundedRows(text: AsyncIterable<string>, parser: Parser, most: number): AsyncIterable<string> {
  let [rows, characters] = [0, 0];
  for await (const chunk of text) {
    if (parser.info.records > rows) [rows, characters] = [parser.info.records, 0];
    if (characters > most) throw new CsvError("CSV_MAX_RECORD_SIZE", "");
    characters += chunk.length;
    yield chunk;
  }
}

async function* rowsOf(
  text: AsyncIterable<string>,
  delimiter: string,
  sheet: string,
  limits: Limits,
): AsyncIterable<Row[]> {
  const parser = parse({ ...LENIENT, delimiter, max_record_size: limits.elementCharacters });
  const input = Readable.from(inBoundedRows(text, parser, limits.elementCharacters));
  // A failure reaches the loop below, through the parser.
  const records: AsyncIterable<string[]> = pipeline(input, parser, () => undefined);
  let number = 0;
  try {
    for await (const record of records) {
      number += 1;
      const cells = record.map((text) => textCell(text, "untyped"));
      if (cells.some(Boolean)) yield [{ number, cells }];
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cell = { sheet, row: parser.info.records + 1 };
    const tooLong = error.code === "CSV_MAX_RECORD_SIZE";
    throw new ReadingStopped(sheet, {
      ...(tooLong ? exceeded("elementCharacters", limits) : { rule: "broken-csv" }),
      cell,
    });
  }
}

/** The file's name stands for the sheet's. */
export async function* readCsv(
  source: Source,
  limits: Limits,
  onProgress: (fraction: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const { name, size } = source;
  const head = await headOf(source, HEAD_BYTES);
  const encoding = await csvEncodingOf(source, head);
  const decoder = decoderFor(encoding);
  if (!decoder) throw new ReadingStopped(name, { rule: "unknown-encoding", value: encoding });
  const delimiter = delimiterOf(decoder.write(head).text);
  if (!delimiter) throw new ReadingStopped(name, { rule: "no-table" });

  const text = textOf(source, encoding, (bytes) => onProgress(bytes / size / 2));
  yield* readWorkbook([{ name, rows: rowsOf(text, delimiter, name, limits), isDelimited: true }], {
    source: name,
    limits,
    onProgress: (fraction) => onProgress((1 + fraction) / 2),
    findings: encoding.startsWith("UTF") ? [] : [{ rule: "assumed-encoding", value: encoding }],
  });
}
