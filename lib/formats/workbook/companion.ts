import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import { parseDecimal } from "../../catalogue/datum";
import type { Statement } from "../../network/elements";
import { onceEach } from "../../network/once";
import { BoundedMap } from "../bounded-map";
import { detached } from "../xml/text";

const texts = z.record(z.string(), z.string());
const optionalText = z.string().optional();

const headSchema = z.object({
  /** The element's place among its parent's, which sorting the rows must not change. */
  place: z.int(),
  /** The deliverer's version number. */
  version: optionalText,
  fields: texts,
  coded: z.object({ code: z.string(), label: optionalText }).optional(),
  locations: z
    .array(z.object({ line: z.string(), kilometre: z.number() }))
    .readonly()
    .optional(),
  spellings: texts.optional(),
});

const statementSchema = z.object({
  id: z.string(),
  applicable: z.string(),
  value: optionalText,
  label: optionalText,
  set: optionalText,
  locationPoints: z
    .array(z.object({ kilometre: z.string(), value: z.string(), latitude: optionalText, longitude: optionalText }))
    .optional(),
});

/**
 * A row as it was written, to the letter, in a hidden cell of that row. It moves with the row, and
 * each thing in it is believed only while the visible cell still says the same.
 */
export type Companion = z.infer<typeof headSchema> & { readonly statements: readonly Statement[] };

/** Names the encoding, and keeps a spreadsheet from taking the rest for a number or a formula. */
const MARK = "R1.";
export const isCompanion = (text: string): boolean => text.startsWith(MARK);

export const lineOf = onceEach((statement: Statement): string => JSON.stringify(statement));

export function packCompanion({ statements, ...head }: Companion): string {
  const lines = [JSON.stringify(head), ...statements.map(lineOf)].join("\n");
  return MARK + deflateSync(lines, { level: 4 }).toString("base64");
}

/** The export writes a spelling in place of its value, so it must not say something else. */
function spellsItsValue([key, written]: [string, string]): boolean {
  const [canonical, text] = [key.slice(key.indexOf("=") + 1), written.trim()];
  if (key.startsWith("ValidityDate")) return text.slice(0, 10) === canonical;
  return text === canonical || parseDecimal(text) === Number(canonical);
}

export class CompanionReader {
  private readonly statements = new BoundedMap<Statement>();
  /** Of all companions so far, unpacked. */
  bytes = 0;

  constructor(private readonly mostBytes: number) {}

  head(text: string): Omit<Companion, "statements"> | undefined {
    return this.unpack(text, (lines) => this.headIn(lines.split("\n", 1)[0] ?? ""));
  }

  statementsIn(text: string): readonly Statement[] | undefined {
    return this.unpack(text, (lines) => lines.split("\n").slice(1).map(this.statement));
  }

  private headIn(line: string): Omit<Companion, "statements"> | undefined {
    const head = headSchema.parse(JSON.parse(line));
    return Object.entries(head.spellings ?? {}).every(spellsItsValue) ? head : undefined;
  }

  private readonly statement = (line: string): Statement => {
    let statement = this.statements.get(line);
    if (!statement) {
      const own = detached(line);
      this.statements.set(own, (statement = statementSchema.parse(JSON.parse(own))));
    }
    return statement;
  };

  /** Undefined where it is damaged, in whatever way. */
  private unpack<Content>(text: string, read: (lines: string) => Content): Content | undefined {
    if (!isCompanion(text)) return undefined;
    try {
      const bytes = inflateSync(Buffer.from(text.slice(MARK.length), "base64"), {
        maxOutputLength: this.mostBytes,
      });
      this.bytes += bytes.length;
      return read(bytes.toString());
    } catch (error) {
      if (error instanceof RangeError) this.bytes += this.mostBytes;
      return undefined;
    }
  }
}
