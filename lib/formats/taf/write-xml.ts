import { MESSAGE_TYPES, type MessageKind, type MessageVersion } from "../../composition/codes";
import { LAYOUTS } from "../../composition/elements";
import type { MessageFault, MessageNotice } from "../../composition/fault";
import { valueAt, withPaths } from "../../composition/fields";
import { isGroup, type Part } from "../../composition/layout";
import type { CompositionMessage } from "../../composition/message";
import { lackingForSchema } from "../../composition/obligations";
import { markup, textElement } from "../xml/markup";
import { inVersion } from "./versions";

/** The notices say what the version cannot carry. The faults name what it demands and the message does not say. */
export type WrittenXml =
  | { readonly ok: true; readonly xml: string; readonly notices: readonly MessageNotice[] }
  | { readonly ok: false; readonly faults: readonly MessageFault[] };

/** The Agency's schemas have no passenger message. It takes the namespace of the next sector schema that has. */
const SCHEMAS: Readonly<Record<MessageKind, Record<MessageVersion, string>>> = {
  freight: { "3.0.2.0": "3.0", "3.4.1.0": "3.4" },
  passenger: { "3.0.2.0": "3.1", "3.4.1.0": "3.5" },
};

interface Target {
  readonly isDestinationFirst: boolean;
  /** Only planned identifiers may lack their start date. */
  readonly hasPlannedIdentifiers: boolean;
}

function elementsOf(part: Part, scope: unknown, target: Target): string[] {
  const value = part.field === undefined ? scope : valueAt(scope, part.field);
  const values: unknown[] = Array.isArray(value) ? value : value === undefined ? [] : [value];
  if (!isGroup(part))
    return values.map((one) => textElement(part.name, String(part.type === "bit" ? Number(one) : one)));
  const name = part.field === "identifiers" && target.hasPlannedIdentifiers ? "PlannedTransportIdentifiers" : part.name;
  const parts = target.isDestinationFirst ? destinationFirst(part.parts) : part.parts;
  return values.flatMap((one) => {
    const children = parts.flatMap((inner) => elementsOf(inner, one, target));
    return children.length > 0 || part.always ? [markup(name, {}, children)] : [];
  });
}

const destinationFirst = (parts: readonly Part[]): Part[] =>
  parts.toSorted((a, b) => Number(b.field === "destination") - Number(a.field === "destination"));

/** No value is ever made up to satisfy a schema. */
export function writeMessageXml(original: CompositionMessage, version: MessageVersion): WrittenXml {
  const { kind } = original;
  const { message, notices } = inVersion(original, version);
  const lacking = lackingForSchema(message).map(
    (field) => ({ cause: "requiredByVersion", field, expected: version }) as const,
  );
  if (lacking.length > 0) return { ok: false, faults: withPaths(kind, lacking) };

  const target = {
    isDestinationFirst: kind === "freight" && version === "3.0.2.0",
    hasPlannedIdentifiers: message.identifiers.some(({ startDate }) => !startDate),
  };
  const { name, parts } = LAYOUTS[kind];
  const children = parts.flatMap((part) => elementsOf(part, { ...message, kind: MESSAGE_TYPES[kind] }, target));
  const root = markup(name, { xmlns: `http://www.era.europa.eu/schemes/TAFTSI/${SCHEMAS[kind][version]}` }, children);
  return { ok: true, xml: `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`, notices: withPaths(kind, notices) };
}
