/** A train in a URL. This part runs in the browser too. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { ComposedTrain } from "../../compatibility/composed-train";
import { EXAMPLE_TRAINS } from "../../compatibility/example-trains";

export const PACKED = "z.";

/** Up to here a train stays readable in the address. */
const LONGEST_PLAIN = 300;
const MOST_UNPACKED_BYTES = 256 * 1024;
const LONGEST_PACKED = 64 * 1024;

const inKeyOrder = (_key: string, value: unknown): unknown =>
  value === null || typeof value !== "object" || Array.isArray(value)
    ? value
    : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Equal trains give equal text. */
const jsonOf = (train: ComposedTrain): string => JSON.stringify(train, inKeyOrder);

const EXAMPLES_BY_JSON = new Map(Object.entries(EXAMPLE_TRAINS).map(([id, train]) => [jsonOf(train), id]));

function pack(json: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
  return PACKED + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** An example's id, short JSON, or deflated JSON in base64url. */
export function trainText(train: ComposedTrain): string {
  const json = jsonOf(train);
  return EXAMPLES_BY_JSON.get(json) ?? (json.length > LONGEST_PLAIN ? pack(json) : json);
}

/** Null for a text that is damaged, or that holds more than any train. */
export function unpack(text: string): string | null {
  if (text.length > LONGEST_PACKED) return null;
  try {
    const bytes = strToU8(atob(text.slice(PACKED.length).replaceAll("-", "+").replaceAll("_", "/")), true);
    // fflate never grows a buffer that it is given.
    const json = inflateSync(bytes, { out: new Uint8Array(MOST_UNPACKED_BYTES + 1) });
    return json.length > MOST_UNPACKED_BYTES ? null : strFromU8(json);
  } catch {
    return null;
  }
}
