import { encodingOf } from "../../formats/xml/decoder";
import { excerpt } from "../../formats/xml/text";
import { SoapFault } from "./fault";
import { childAt, treeOf, type SoapElement } from "./tree";

export const SOAP = "http://schemas.xmlsoap.org/soap/envelope/";
export const UIC = "http://uic.cc.org/UICMessage";
export const UIC_HEADER = `${UIC}/Header`;

export const HEADER_ENTRIES = {
  messageIdentifier: "string",
  messageLiHost: "string",
  compressed: "boolean",
  encrypted: "boolean",
  signed: "boolean",
} as const;

export interface SoapRequest {
  readonly bytes: Buffer;
  readonly contentType: string | null;
}

export interface Call {
  readonly header?: SoapElement;
  readonly operation: SoapElement;
}

/** RFC 7303: a byte order mark decides, then the media type's charset, then the declaration. */
function encodingOfRequest({ bytes, contentType }: SoapRequest): string {
  const charset = /charset="?([\w-]{1,40})/i.exec(contentType ?? "")?.[1];
  const own = encodingOf(bytes.subarray(0, 4096));
  if (!charset || /^(efbbbf|fffe|feff)/.test(bytes.toString("hex", 0, 3)) || /^utf-?16/i.test(charset)) return own;
  return /^utf-?8$/i.test(charset) ? "UTF-8" : charset;
}

const mustBeUnderstood = ({ attributes }: SoapElement): boolean =>
  attributes.some(({ uri, local, value }) => uri === SOAP && local === "mustUnderstand" && /1|true/.test(value));

/** Throws a SoapFault unless the request is a SOAP 1.1 call of the operation. */
export function callOf(request: SoapRequest, name: string): Call {
  const envelope = treeOf(request.bytes, encodingOfRequest(request));
  if (envelope.local !== "Envelope") throw new SoapFault("notAnEnvelope", excerpt(envelope.local));
  if (envelope.uri !== SOAP) throw new SoapFault("otherVersion", SOAP);
  const header = childAt(envelope, "Header");
  const foreign = header?.children.find(
    (entry) => mustBeUnderstood(entry) && !Object.hasOwn(HEADER_ENTRIES, entry.local),
  );
  if (foreign) throw new SoapFault("notUnderstood", excerpt(foreign.local));
  const bodies = envelope.children.filter(({ local }) => local === "Body");
  const [operation, another] = bodies.flatMap(({ children }) => children);
  if (operation?.local !== name || another) throw new SoapFault("otherOperation", name);
  return { header, operation };
}

/** A flag that is absent or nil is not set. One that is repeated is set if any says so. */
export function isFlagged({ header }: Call, flag: "compressed" | "encrypted" | "signed"): boolean {
  const values = header?.children.flatMap(({ local, text }) => (local === flag ? text.trim() : [])) ?? [];
  if (values.some((value) => !/^(true|false|1|0|)$/i.test(value))) throw new SoapFault("notABoolean", flag);
  return values.some((value) => /^(true|1)$/i.test(value));
}
