import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

/** The same characters in two forms. Each is made only when it is asked for. */
export class Decoded {
  constructor(
    private readonly content: string | Buffer,
    /** If false, the characters end where the invalid bytes begin. */
    readonly valid: boolean,
  ) {}

  get text(): string {
    return this.content.toString();
  }

  get utf8(): Buffer {
    return typeof this.content === "string" ? Buffer.from(this.content) : this.content;
  }
}

/** Turns chunks into text, and never puts a replacement character for what it cannot decode. */
export interface Decoder {
  readonly encoding: string;
  write(chunk: Buffer): Decoded;
  /** Whether the last chunk ended inside a character. */
  isCutShort(): boolean;
  /** Whether all so far reads as UTF-8 with accents, though another encoding is declared. */
  isDoubtful(): boolean;
}

const NO_BYTES: Buffer = Buffer.alloc(0);

/** XML 1.0, appendix F: the first bytes decide, and then the declaration. */
export function encodingOf(head: Buffer): string {
  const start = head.toString("hex", 0, 4);
  if (["fffe0000", "0000feff", "3c000000", "0000003c"].includes(start)) return "UTF-32";
  if (/^(fffe|(?!00)..00..00)/.test(start)) return "UTF-16LE";
  if (/^(feff|00(?!00)..00)/.test(start)) return "UTF-16BE";
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]{1,40})["']/.exec(head.toString("latin1"))?.[1];
  // Programs often declare the UTF-16 of their own strings, and then save UTF-8.
  return declared === undefined || /^(utf-?(8|16)|unicode|ucs-?2|(us-)?ascii)/i.test(declared) ? "UTF-8" : declared;
}

export function decoderFor(encoding: string): Decoder | undefined {
  if (encoding === "UTF-8") return unicodeDecoder(encoding, wholeUtf8, decodeUtf8);
  if (encoding === "UTF-16LE") return unicodeDecoder(encoding, (bytes) => wholeUtf16(bytes, 1), decodeUtf16);
  if (encoding === "UTF-16BE")
    return unicodeDecoder(
      encoding,
      (bytes) => wholeUtf16(bytes, 2),
      (bytes) => decodeUtf16(Buffer.from(bytes).swap16()),
    );
  return /^(utf|ucs)/i.test(encoding) ? undefined : codePageDecoder(encoding);
}

function unicodeDecoder(
  encoding: string,
  whole: (bytes: Buffer) => number,
  decode: (bytes: Buffer) => Decoded,
): Decoder {
  let rest = NO_BYTES;
  return {
    encoding,
    write(chunk) {
      const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      const length = whole(bytes);
      rest = bytes.subarray(length);
      return decode(bytes.subarray(0, length));
    },
    isCutShort: () => rest.length > 0,
    isDoubtful: () => false,
  };
}

/** The length without an unfinished last character. */
function wholeUtf8(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer): Decoded {
  if (isUtf8(bytes)) return new Decoded(bytes, true);
  const mended = Buffer.from(bytes.toString());
  const fault = bytes.findIndex((byte, index) => byte !== mended[index]);
  return new Decoded(bytes.subarray(0, wholeUtf8(bytes.subarray(0, fault))), false);
}

function wholeUtf16(bytes: Buffer, highByteFromEnd: 1 | 2): number {
  const even = bytes.length - (bytes.length % 2);
  const endsInHighSurrogate = ((bytes[even - highByteFromEnd] ?? 0) & 0xfc) === 0xd8;
  return endsInHighSurrogate ? even - 2 : even;
}

const decodeUtf16 = (bytes: Buffer): Decoded => upTo(/\p{Surrogate}/u, bytes.toString("utf16le"));

function codePageDecoder(encoding: string): Decoder | undefined {
  // As in browsers: files declared as Latin-1 hold Windows' quotation marks and dashes.
  const codePage = /^(iso[-_]?8859[-_]?1|latin-?1)$/i.test(encoding) ? "windows-1252" : encoding;
  if (!iconv.encodingExists(codePage)) return undefined;
  const decoder = iconv.getDecoder(codePage);
  const asUtf8 = unicodeDecoder("UTF-8", wholeUtf8, (bytes) => new Decoded("", isUtf8(bytes)));
  let hasAccents = false;
  let couldBeUtf8 = true;
  return {
    encoding,
    write(chunk) {
      hasAccents ||= !isAscii(chunk);
      couldBeUtf8 &&= asUtf8.write(chunk).valid;
      // Control characters here are the letters of another code page.
      return upTo(/[\u0080-\u009f\ufffd]/, decoder.write(chunk));
    },
    isCutShort: () => Boolean(decoder.end()),
    isDoubtful: () => hasAccents && couldBeUtf8,
  };
}

function upTo(invalid: RegExp, text: string): Decoded {
  const fault = text.search(invalid);
  return fault < 0 ? new Decoded(text, true) : new Decoded(text.slice(0, fault), false);
}
