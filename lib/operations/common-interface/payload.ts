/** The message within a call: as an element, as escaped text, or as zlib and then base64. */
import { inflateSync } from "node:zlib";
import { MOST_MESSAGE_BYTES } from "../../formats/taf/reading";
import { excerpt } from "../../formats/xml/text";
import { soapFaultWords } from "../../language/receiving-words";
import { escaped } from "./answers";
import { isFlagged, type Call } from "./envelope";
import { PayloadRefusal, SoapFault } from "./fault";
import { decoded, textAt, treeOf, type SoapElement } from "./tree";

const MESSAGE = "UICMessage/message";
const DECLARATION = /^<\?xml\s[^>]*>/;

export interface Payload {
  readonly bytes: Buffer;
  readonly root: SoapElement;
}

/** The element's own source, with those prefixes declared that it uses and the envelope had declared. */
function standingAlone({ source, declared, parent }: SoapElement): string {
  const inherited = new Map<string, string>();
  for (let above = parent; above; above = above.parent)
    for (const [prefix, uri] of Object.entries(above.declared)) if (!inherited.has(prefix)) inherited.set(prefix, uri);
  const used = new Set(Array.from(source.matchAll(/[<\s"']([^<>\s"':=]+):/g), ([, prefix]) => prefix));
  const declarations = [...inherited]
    .filter(([prefix]) => used.has(prefix) && !(prefix in declared))
    .map(([prefix, uri]) => ` xmlns:${prefix}="${escaped(uri)}"`);
  return source.replace(/^<[^\s/>]+/, (start) => start + declarations.join(""));
}

function inflated(text: string): Buffer {
  const base64 = text.replace(/\s/g, "");
  if (/[^A-Za-z0-9+/=]/.test(base64)) throw new PayloadRefusal("notCompressed", MESSAGE);
  try {
    return inflateSync(Buffer.from(base64, "base64"), { maxOutputLength: MOST_MESSAGE_BYTES });
  } catch (error) {
    const isTooLarge = error instanceof Error && "code" in error && error.code === "ERR_BUFFER_TOO_LARGE";
    throw new PayloadRefusal(isTooLarge ? "tooLarge" : "notCompressed", MESSAGE, String(MOST_MESSAGE_BYTES / 2 ** 20));
  }
}

/** The call's `encoding` counts for bytes that do not name their own. */
function inOwnEncoding(bytes: Buffer, encoding: string): Buffer {
  const namesItself = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|\s*<\?xml\s[^>]*encoding)/.test(
    bytes.toString("latin1", 0, 200),
  );
  if (namesItself || /^(utf|$)/i.test(encoding)) return bytes;
  const text = decoded(bytes, encoding);
  if (text === null) throw new PayloadRefusal("otherEncoding", "UICMessage/encoding", excerpt(encoding));
  return Buffer.from(text);
}

function bytesOf(call: Call): Buffer {
  const messages = call.operation.children.filter(({ local }) => local === "message");
  const [inline, another] = messages.flatMap(({ children }) => children);
  const text = textAt(call.operation, "message");
  if (another || messages.length > 1) throw new PayloadRefusal("several", MESSAGE);
  if (!inline && !text) throw new PayloadRefusal("absent", MESSAGE);
  if (isFlagged(call, "compressed")) return inOwnEncoding(inflated(text), textAt(call.operation, "encoding"));
  if (inline) return Buffer.from(standingAlone(inline));
  // The envelope's parser has decoded this text, so the encoding that it declares no longer holds.
  return Buffer.from(text.replace(DECLARATION, (line) => line.replace(/(encoding\s*=\s*["'])[^"']*/, "$1UTF-8")));
}

export function payloadOf(call: Call): Payload {
  const bytes = bytesOf(call);
  try {
    return { bytes, root: treeOf(bytes) };
  } catch (error) {
    if (!(error instanceof SoapFault)) throw error;
    throw new PayloadRefusal("notXml", MESSAGE, soapFaultWords(error));
  }
}
