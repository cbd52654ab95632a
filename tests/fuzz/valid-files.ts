/** A small valid file for each reader, and the ways to damage it. */
import { buffer } from "node:stream/consumers";
import { deflateSync } from "node:zlib";
import { writeMessageCsv } from "@/lib/formats/taf/write-csv";
import { writeMessageXml } from "@/lib/formats/taf/write-xml";
import { writeDataset } from "@/lib/formats/write-file";
import { SOAP, UIC, UIC_HEADER } from "@/lib/operations/common-interface/envelope";
import { authorisation, eratvExport } from "../support/eratv";
import { mutateBytes } from "./mutation/bytes";
import { jsonText, mutateJson } from "./mutation/json";
import { mutateCsv, mutateXml } from "./mutation/structure";

/** Mostly in its structure, since damage to the bytes seldom gets past the parser. */
export const damaged = (text, mutateStructure, dice) =>
  dice.oneIn(4) ? mutateBytes(Buffer.from(text), dice) : Buffer.from(mutateStructure(text.toString(), dice));

export const datasetFile = (format, state, elements) =>
  buffer(writeDataset(format, { state, version: "1" }, () => elements));

export const ERATV_EXPORT = eratvExport(
  {
    "4.1.2.1": { "1435mm / AC 25kV-50Hz / PZB 90": [["160", "km/h"]], "1435mm / DC 3kV / PZB 90": [["140", "km/h"]] },
    "4.1.3": ["1435mm"],
    "4.2.1": ["G1", "GI2"],
    "4.3.1": ["T1"],
    "4.5.1.1": ["D4", "C2"],
    "4.7.1": [["1.2", "m/s²"]],
    "4.7.4.2.1": ["True"],
    "4.7.5": [["a: 0702.00", "m"]],
    "4.8.1": [["18980", "mm"]],
    "4.8.4": [["80", "m"]],
    "4.10.1": ["AC 25kV-50Hz", "DC 3kV"],
    "4.10.3": { "DC 3kV": [["600", "A"]] },
    "4.10.6": { "DC 3kV": ["1950 mm"] },
    "4.10.10": ["Plain carbon"],
    "4.13.1.1": ["Level 2"],
    "4.13.1.5": ["PZB 90"],
    "4.14.2.10": [["21500", "kg"]],
  },
  { authorisations: [authorisation("Netherlands", { "3.1.2.2": "2030-12-31", "3.1.2.3": "1.3 Speed: 100" })] },
);

const messageXml = (message) => writeMessageXml(message, message.version).xml;

export const DAMAGED_MESSAGES = {
  XML: (message, dice) => damaged(messageXml(message), mutateXml, dice),
  CSV: (message, dice) => damaged(writeMessageCsv(message), mutateCsv, dice),
  JSON: (message, dice) => damaged(jsonText(message), () => jsonText(mutateJson(message, dice)), dice),
};

export const soapCall = (payload, { compressed = false, operation = "UICMessage" } = {}) =>
  `<s:Envelope xmlns:s="${SOAP}" xmlns:u="${UIC}" xmlns:h="${UIC_HEADER}"><s:Header>` +
  `<h:messageIdentifier s:mustUnderstand="1">call-1</h:messageIdentifier><h:compressed>${compressed}</h:compressed>` +
  `<h:signed>false</h:signed></s:Header><s:Body><u:${operation}><message>${payload}</message>` +
  `<encoding>UTF-8</encoding></u:${operation}></s:Body></s:Envelope>`;

/** The message goes as an element, as text or compressed, and the damage is to the envelope or to what it holds. */
export function damagedSoapCall(message, dice) {
  const packed = (bytes) => soapCall(bytes.toString("base64"), { compressed: true });
  const xml = messageXml(message);
  return dice.pick([
    () => damaged(soapCall(xml.replace(/^<\?xml.*\n/, "")), mutateXml, dice),
    () => damaged(soapCall(xml.replaceAll("&", "&amp;").replaceAll("<", "&lt;")), mutateXml, dice),
    () => damaged(packed(deflateSync(xml)), mutateXml, dice),
    () => Buffer.from(packed(deflateSync(damaged(xml, mutateXml, dice)))),
    () => Buffer.from(packed(mutateBytes(deflateSync(xml), dice))),
  ])();
}
