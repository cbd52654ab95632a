import type { MessageDraft } from "../../composition/draft";
import type { MessageCheck, MessageFault, MessageNotice } from "../../composition/fault";
import { withParents } from "../../composition/fields";
import type { CompositionMessage } from "../../composition/message";
import { checkMessage, type ReceiverProfile } from "../../composition/profiles";
import type { Circumstances } from "../../composition/rule";

export const MOST_MESSAGE_BYTES = 5 * 1024 * 1024;
const MOST_FAULTS = 200;

/** Where a field stands in the file. */
export type Place = Pick<Partial<MessageFault>, "path" | "line" | "column">;
export type Places = ReadonlyMap<string, Place>;

export type MessageReading = {
  readonly notices: readonly MessageNotice[];
  readonly places: Places;
  /** What could be read, even where there are faults. Its recipient tells which profile applies. */
  readonly draft?: MessageDraft;
} & (
  | { readonly ok: true; readonly message: CompositionMessage }
  | { readonly ok: false; readonly faults: readonly MessageFault[] }
);

/** Ends the reading of a file of which nothing can be made. `readMessage` turns it into a result. */
export class Unreadable extends Error {
  readonly fault: MessageFault;

  constructor(fault: Omit<MessageFault, "path"> & { path?: string }) {
    super(fault.cause);
    this.fault = { path: "/", ...fault };
  }
}

/** An element that is missing gets the line of the one that it belongs in. */
export function placed<Remark extends MessageFault | MessageNotice>(remark: Remark, places: Places): Remark {
  if (remark.field === undefined || remark.line !== undefined) return remark;
  const around = [...withParents(remark.field), ""].map((field) => places.get(field)?.line).find(Boolean);
  return { ...remark, ...(around && { line: around }), ...places.get(remark.field) };
}

/** Without those that only follow from a fault that is already known, at or within their field. */
export function beyond(known: readonly MessageFault[], more: readonly MessageFault[]): MessageFault[] {
  const fields = new Set(known.flatMap(({ field }) => field ?? []));
  const around = new Set([...fields].flatMap(withParents));
  return more.filter(({ field = "" }) => !around.has(field) && !withParents(field).some((outer) => fields.has(outer)));
}

export function inFileOrder(faults: readonly MessageFault[]): MessageFault[] {
  const all = faults.filter(({ cause }) => cause !== "tooManyFaults").sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (all.length === faults.length && all.length <= MOST_FAULTS) return all;
  return [...all.slice(0, MOST_FAULTS), { cause: "tooManyFaults", path: "/", expected: String(MOST_FAULTS) }];
}

/** All that is wrong with a file at once, its form and the receiver's rules, each with its line. */
export function checkReading(
  reading: MessageReading,
  profile: ReceiverProfile,
  circumstances: Circumstances,
): MessageCheck {
  const ofForm = reading.ok ? [] : reading.faults;
  const { faults, notices } = reading.draft
    ? checkMessage(reading.draft, profile, circumstances)
    : { faults: [], notices: [] };
  return {
    faults: inFileOrder([...ofForm, ...beyond(ofForm, faults).map((fault) => placed(fault, reading.places))]),
    notices: [...reading.notices, ...notices.map((notice) => placed(notice, reading.places))],
  };
}
