/** A file, or an entry of a zip. Its bytes can be read more than once. */
export interface Source {
  readonly name: string;
  readonly size: number;
  bytes(): AsyncIterable<Buffer>;
}

const SIGNATURES = [
  ["zip", "PK\x03\x04"],
  ["zip", "PK\x05\x06"],
  ["pdf", "%PDF-"],
  ["gzip", "\x1f\x8b"],
  ["archive", "7z\xbc\xaf"],
  ["archive", "Rar!"],
  ["archive", "BZh"],
  ["archive", "\xfd7zXZ"],
  ["office", "\xd0\xcf\x11\xe0"],
] as const;

export type BinaryFormat = (typeof SIGNATURES)[number][0];

export function binaryFormatOf(head: Buffer): BinaryFormat | undefined {
  const start = head.toString("latin1", 0, 8);
  return SIGNATURES.find(([, signature]) => start.startsWith(signature))?.[0];
}

/** Whether a file that is no archive is a table of text, and no XML. The zeros are those of UTF-16. */
export function looksLikeCsv(head: Buffer): boolean {
  const text = head.toString("latin1").replaceAll("\0", "");
  const isMarkup = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)*\s*[<{[]|<(\?xml|(\w+:)?RINFData)/.test(text);
  return !isMarkup && !binaryFormatOf(head) && /[,;\t|]/.test(text) && !/[^\t\n\r -\xff]/.test(text.slice(0, 32));
}

const TURTLE_OPENING =
  /^(@(prefix|base)[\s<:]|prefix\s+[\w.-]*:\s*<|base\s*<|(<[^<>\s]*>|_:\S+|\[\s*\]?)\s*(<https?:\/\/|a\s))/i;

/** Turtle or N-Triples, by the first thing after any comments: a directive, or a subject with its predicate. */
export function looksLikeTurtle(head: Buffer): boolean {
  const text = head.toString("latin1").replaceAll("\0", "");
  const withoutMark = text.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, "");
  return TURTLE_OPENING.test(withoutMark.replace(/^[ \t]*#.*/gm, "").trimStart());
}

const HEAD_BYTES = 4096;

/** Enough of the beginning to tell format and encoding. */
export async function headOf(source: Pick<Source, "bytes">, bytes = HEAD_BYTES): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of source.bytes()) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= bytes) break;
  }
  return head;
}
