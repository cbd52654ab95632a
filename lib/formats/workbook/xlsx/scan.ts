import { StringDecoder } from "node:string_decoder";
import { SaxesParser } from "saxes";
import { ReadingStopped } from "../../delivery";
import { exceeded, type Limits } from "../../limits";
import type { Source } from "../../source";
import { localName } from "../../xml/text";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Visitor {
  readonly open?: (name: string, attributes: Attributes) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
}

/** Undoes the `_x000D_` by which a workbook holds characters that XML cannot. */
export const unescaped = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** The XML parts of one workbook. */
export class Parts {
  constructor(
    readonly file: string,
    private readonly entries: readonly Source[],
    readonly limits: Limits,
  ) {}

  damaged(path: string): ReadingStopped {
    return new ReadingStopped(this.file, { rule: "damaged-workbook", value: path });
  }

  /** Yields the size of each chunk, so that the caller can hand on what it has seen. */
  async *scan(path: string, { open, text, close }: Visitor): AsyncIterable<number> {
    const entry = this.entries.find(({ name }) => name.toLowerCase() === path.toLowerCase());
    if (!entry) throw this.damaged(path);
    const [parser, decoder] = [new SaxesParser({ position: false, xmlns: false }), new StringDecoder()];
    let [depth, sinceTag] = [0, 0];
    parser.on("error", () => {
      throw this.damaged(path);
    });
    parser.on("opentag", ({ name, attributes }) => {
      sinceTag = 0;
      if (++depth > this.limits.nesting) throw this.damaged(path);
      open?.(localName(name), attributes);
    });
    parser.on("closetag", ({ name }) => {
      depth -= 1;
      close?.(localName(name));
    });
    if (text) for (const event of ["text", "cdata"] as const) parser.on(event, text);

    for await (const chunk of entry.bytes()) {
      sinceTag += chunk.length;
      if (sinceTag > this.limits.markupCharacters)
        throw new ReadingStopped(this.file, exceeded("markupCharacters", this.limits));
      parser.write(decoder.write(chunk));
      yield chunk.length;
    }
    parser.close();
  }

  async visit(path: string, visitor: Visitor): Promise<void> {
    const chunks = this.scan(path, visitor)[Symbol.asyncIterator]();
    while (!(await chunks.next()).done);
  }
}
