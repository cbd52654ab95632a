import { parseMessage } from "../../composition/parse";
import { DEFAULT_LIMITS } from "../limits";
import { countLines } from "../xml/text";
import { readCsv } from "./read-csv";
import { readXml } from "./read-xml";
import { inFileOrder, Unreadable, type MessageReading } from "./reading";
import { textOf } from "./text";

const isWithin = (value: unknown, depth: number): boolean =>
  typeof value !== "object" ||
  value === null ||
  (depth > 0 && Object.values(value).every((inner) => isWithin(inner, depth - 1)));

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    throw new Unreadable({ cause: "brokenJson", line: countLines(text.slice(0, Number(position ?? text.length))) + 1 });
  }
}

function readJson(text: string): MessageReading {
  const json = jsonIn(text);
  if (!isWithin(json, DEFAULT_LIMITS.nesting))
    throw new Unreadable({ cause: "tooDeep", expected: String(DEFAULT_LIMITS.nesting) });
  const parsed = parseMessage(json);
  const read = { notices: [], places: new Map() };
  return parsed.ok ? { ...parsed, ...read } : { ...parsed, ...read, faults: inFileOrder(parsed.faults) };
}

/**
 * A message in XML of any version, in CSV, or as the JSON of `compositionMessageSchema`. It never throws for what
 * a file holds. `checkReading` then applies the receiver's rules. `now` dates a CSV file that gives no time of its own.
 */
export function readMessage(bytes: Uint8Array, { now = new Date() }: { now?: Date } = {}): MessageReading {
  try {
    const text = textOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    const first = text.trimStart()[0];
    return first === "<" ? readXml(text) : first === "{" ? readJson(text) : readCsv(text, now);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { ok: false, faults: [error.fault], notices: [], places: new Map() };
  }
}
