import { createWriteStream } from "node:fs";
import { rename, rm, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";

/** The file appears whole or not at all. A device or a pipe, such as /dev/stdout, is written in place. */
export async function writeWholeFile(file: string, text: AsyncIterable<string | Uint8Array>): Promise<void> {
  const existing = await stat(file).catch(() => null);
  if (file.startsWith("/dev/") || (existing && !existing.isFile())) return pipeline(text, createWriteStream(file));

  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(text, createWriteStream(partial));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}
