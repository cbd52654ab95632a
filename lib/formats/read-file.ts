import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Finding } from "../validation/findings";
import { ReadingStopped, type Delivered } from "./delivery";
import { DEFAULT_LIMITS, exceeded, type Limits } from "./limits";
import { readRinfXml } from "./rinf-xml/read";
import { binaryFormatOf, headOf, looksLikeCsv, looksLikeTurtle, type Source } from "./source";

export interface ReadingOptions {
  /** Rises to 1. */
  readonly onProgress?: (fraction: number) => void;
  readonly limits?: Partial<Limits>;
  /** What findings call the file, if not by its name on disk. */
  readonly name?: string;
}

/**
 * Reads RINF XML or Turtle, plain or zipped, xlsx or CSV, whatever the file is called. A faulty point or section gives
 * its errors and is left out. Throws `ReadingStopped` where it cannot go on.
 */
export async function* readFile(path: string, options: ReadingOptions = {}): AsyncIterable<readonly Delivered[]> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const name = options.name ?? basename(path);
  let reached = 0;
  const onProgress = (fraction: number): void => {
    if (fraction > reached) options.onProgress?.((reached = Math.min(fraction, 1)));
  };
  try {
    const file = await stat(path);
    if (!file.isFile()) throw new ReadingStopped(name, { rule: "not-a-file" });
    if (file.size > limits.fileBytes) throw new ReadingStopped(name, exceeded("fileBytes", limits));
    const source: Source = { name, size: file.size, bytes: () => bytesOf(path) };
    const head = await headOf(source);
    if (binaryFormatOf(head) === "zip") yield* (await import("./read-zip")).readZip(path, limits, onProgress);
    else if (looksLikeTurtle(head)) yield* (await import("./rdf/read")).readTurtle(name, [source], limits, onProgress);
    else if (looksLikeCsv(head)) yield* (await import("./workbook/csv/read")).readCsv(source, limits, onProgress);
    else yield* readRinfXml(source, limits, (bytes) => onProgress(bytes / source.size));
    onProgress(1);
  } catch (error) {
    const finding = systemFault(error);
    throw finding ? new ReadingStopped(name, finding) : error;
  }
}

function systemFault(error: unknown): Finding | undefined {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return undefined;
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return { rule: "missing-file" };
  return { rule: "file-access", value: String(error.code) };
}

const READ_BYTES = 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** Large reads spare the waits for the disk. Small chunks keep what is made of them short-lived. */
async function* bytesOf(path: string): AsyncIterable<Buffer> {
  const reads: AsyncIterable<Buffer> = createReadStream(path, { highWaterMark: READ_BYTES });
  for await (const read of reads) {
    for (let start = 0, length; start < read.length; start += length) {
      const chunk = read.subarray(start, start + CHUNK_BYTES);
      // A tag that is cut in two takes the slow way through the scanner.
      length = chunk.length < CHUNK_BYTES ? chunk.length : chunk.lastIndexOf(">") + 1 || CHUNK_BYTES;
      yield chunk.subarray(0, length);
    }
  }
}
