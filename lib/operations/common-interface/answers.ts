/** What the two services send back. */
import { SHAPES } from "../../composition/message";
import { fitForXml } from "../../formats/xml/characters";
import type { FieldProblem } from "../../language/problem-words";
import { SOAP, UIC } from "./envelope";
import type { FaultCode } from "./fault";

const PORTAL = "urn:rinf-portal:common-interface";

/** What XML cannot carry becomes the replacement character, for a reason may quote anything. */
export const escaped = (text: string): string =>
  fitForXml(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const leaf = (name: string, text: string): string => `<${name}>${escaped(text)}</${name}>`;

const envelope = (body: string, header = ""): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<soap:Envelope xmlns:soap="${SOAP}">` +
  `${header && `<soap:Header>${header}</soap:Header>`}<soap:Body>${body}</soap:Body></soap:Envelope>\n`;

const response = (operation: string, content: string): string =>
  `<uic:${operation}Response xmlns:uic="${UIC}"><return>${content}</return></uic:${operation}Response>`;

/** What an acknowledgement repeats of the message. */
export interface Reference {
  readonly type: string;
  readonly version: string;
  readonly identifier: string;
  readonly sender: string;
  readonly recipient: string;
}

const cut = (text: string, most: number): string =>
  Array.from(text.slice(0, 2 * most))
    .slice(0, most)
    .join("");

/** The schema needs two company codes even where the message could not be read. */
const companyCode = (text: string): string => (SHAPES.company.test(text) ? text : "0000");

function technicalAck(status: "ACK" | "NACK", reference: Reference, receivedAt: Date): string {
  const identifier = cut(reference.identifier, 255) || "unknown";
  return [
    "<LI_TechnicalAck>",
    leaf("ResponseStatus", status),
    // Spelt so in the schema.
    leaf("AckIndentifier", cut(`ACKID${identifier}`, 255)),
    "<MessageReference>",
    leaf("MessageType", cut(reference.type, 255) || "unknown"),
    leaf("MessageTypeVersion", cut(reference.version, 25)),
    leaf("MessageIdentifier", identifier),
    leaf("MessageDateTime", receivedAt.toISOString()),
    "</MessageReference>",
    leaf("Sender", companyCode(reference.sender)),
    leaf("Recipient", companyCode(reference.recipient)),
    leaf("RemoteLIName", "RINF Portal"),
    leaf("RemoteLIInstanceNumber", "1"),
    leaf("MessageTransportMechanism", "WEBSERVICE"),
    "</LI_TechnicalAck>",
  ].join("");
}

/** The acknowledgement's schema has no room for a reason. In the header, a client that does not know it passes it by. */
function remarks(name: "Refusal" | "Notices", problems: readonly FieldProblem[]): string {
  const reasons = problems.map(({ field, message }) => `<Reason path="${escaped(field)}">${escaped(message)}</Reason>`);
  return reasons.length > 0 ? `<${name} xmlns="${PORTAL}">${reasons.join("")}</${name}>` : "";
}

export const ack = (reference: Reference, receivedAt: Date, notices: readonly FieldProblem[]): string =>
  envelope(response("UICMessage", technicalAck("ACK", reference, receivedAt)), remarks("Notices", notices));

export const nack = (reference: Reference, receivedAt: Date, reasons: readonly FieldProblem[]): string =>
  envelope(response("UICMessage", technicalAck("NACK", reference, receivedAt)), remarks("Refusal", reasons));

export const HEARTBEAT_ANSWER = envelope(response("UICHBMessage", "HEART_BEAT_WS_RECEIVED"));

export const faultAnswer = (code: FaultCode, reason: string): string =>
  envelope(`<soap:Fault>${leaf("faultcode", `soap:${code}`)}${leaf("faultstring", reason)}</soap:Fault>`);
