import type { z } from "zod";
import type { MessageKind } from "./codes";
import { draftOf, type MessageDraft } from "./draft";
import type { FaultCause, MessageFault } from "./fault";
import { isRecord, leafOf, valueAt, withPaths, type AtField } from "./fields";
import { compositionMessageSchema, SHAPES, type CompositionMessage } from "./message";

export type ParsedMessage =
  | { readonly ok: true; readonly message: CompositionMessage; readonly draft: MessageDraft }
  | { readonly ok: false; readonly faults: readonly MessageFault[]; readonly draft?: MessageDraft };

const MOST_ISSUES = 1000;

export const shortened = (text: string): string =>
  text.length > 60 ? `${text.slice(0, 60).replace(/\p{Cs}$/u, "")}…` : text;

/** The name of the form that a value should have: a key of SHAPES, or a type of value. */
function formOf(issue: z.core.$ZodIssue, kind: MessageKind, field: string, found: unknown): string {
  const shape = Object.entries(SHAPES).find(([, pattern]) => "pattern" in issue && issue.pattern === String(pattern));
  if (issue.code === "invalid_type" && ["array", "object", "string"].includes(issue.expected)) return issue.expected;
  // A file's 0 or 1 is a boolean by now, so any other number is JSON's own.
  if (issue.code === "invalid_type" && issue.expected === "boolean" && typeof found === "number") return "flag";
  return shape?.[0] ?? leafOf(kind, field)?.type ?? "other";
}

function faultOf(issue: z.core.$ZodIssue, json: unknown, kind: MessageKind): AtField<FaultCause> {
  const field = issue.path.join(".");
  const found = valueAt(json, field);
  const at = { field, value: isRecord(found) ? undefined : shortened(String(found)) };
  if (found === undefined || found === "") return { cause: "missing", field };
  if (issue.code === "invalid_value") return { cause: "unknownCode", ...at };
  if (issue.code === "too_small") {
    if (issue.origin === "array") return { cause: "missing", field };
    return { cause: issue.origin === "string" ? "tooShort" : "tooSmall", ...at, expected: String(issue.minimum) };
  }
  if (issue.code === "too_big") {
    const cause = issue.origin === "array" ? "tooMany" : issue.origin === "string" ? "tooLong" : "tooBig";
    return { cause, ...at, expected: String(issue.maximum) };
  }
  return { cause: "wrongForm", ...at, expected: formOf(issue, kind, field, found) };
}

/** The JSON of a message, with one fault for each field that is amiss. */
export function parseMessage(json: unknown): ParsedMessage {
  const { data: message, error } = compositionMessageSchema.safeParse(json);
  if (message) return { ok: true, message, draft: message };
  const kind = valueAt(json, "kind") === "passenger" ? "passenger" : "freight";
  const faults = new Map<string, AtField<FaultCause>>();
  for (const issue of error.issues.slice(0, MOST_ISSUES)) {
    const fault = faultOf(issue, json, kind);
    // Zod first holds a whole number against the largest that JavaScript has, and then against the field's own bound.
    if (!faults.has(fault.field) || faults.get(fault.field)?.cause === fault.cause) faults.set(fault.field, fault);
  }
  return { ok: false, faults: withPaths(kind, [...faults.values()]), draft: draftOf(json, [...faults.keys()]) };
}
