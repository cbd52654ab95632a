import { basename } from "node:path";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { ReadingStopped } from "./delivery";
import { exceeded, type Limits } from "./limits";
import type { Source } from "./source";

/** An open zip file. Nothing is ever unpacked to disk. */
export class Zip {
  private constructor(
    readonly name: string,
    private readonly file: ZipFile,
  ) {}

  static async open(path: string): Promise<Zip> {
    const name = basename(path);
    try {
      // Left to decode the names, yauzl refuses absolute ones, which harm only those who unpack.
      return new Zip(name, await yauzl.openPromise(path, { autoClose: false, decodeStrings: false }));
    } catch {
      throw new ReadingStopped(name, { rule: "corrupt-zip" });
    }
  }

  /** Refuses by the directory alone. An entry that outgrows the size given there counts as corrupt. */
  async entries(limits: Limits): Promise<Source[]> {
    if (this.file.entryCount > limits.zipEntries) throw new ReadingStopped(this.name, exceeded("zipEntries", limits));
    const sources: Source[] = [];
    try {
      for await (const entry of this.file.eachEntry()) {
        const name = yauzl.getFileNameLowLevel(
          entry.generalPurposeBitFlag,
          entry.fileNameRaw,
          entry.extraFields,
          false,
        );
        sources.push({ name, size: entry.uncompressedSize, bytes: () => this.unpack(entry, name) });
      }
    } catch {
      throw new ReadingStopped(this.name, { rule: "corrupt-zip" });
    }
    if (totalSize(sources) > limits.unpackedBytes)
      throw new ReadingStopped(this.name, exceeded("unpackedBytes", limits));
    return sources;
  }

  close(): void {
    this.file.close();
  }

  private async *unpack(entry: Entry, name: string): AsyncIterable<Buffer> {
    if (entry.isEncrypted()) throw new ReadingStopped(this.name, { rule: "encrypted-zip", value: name });
    if (!entry.canDecodeFileData()) throw new ReadingStopped(this.name, { rule: "zip-compression", value: name });
    let checksum = 0;
    try {
      const stream: AsyncIterable<Buffer> = await this.file.openReadStreamPromise(entry);
      for await (const chunk of stream) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch {
      throw new ReadingStopped(this.name, { rule: "corrupt-zip" });
    }
    if (checksum !== entry.crc32) throw new ReadingStopped(this.name, { rule: "corrupt-zip" });
  }
}

export const totalSize = (sources: readonly Source[]): number => sources.reduce((sum, { size }) => sum + size, 0);
