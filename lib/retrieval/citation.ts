import { z } from "zod";
import type { DatasetInForce } from "../network/in-force";
import type { IsoDate } from "../network/validity";
import type { Snapshot } from "../snapshot/register";

/** The two fields that every read takes. */
export const asOfFields = { date: z.iso.date().optional(), edition: z.number().int().nonnegative().optional() };

/** The same from a query string, where an empty field is no field. */
export const asOfQuerySchema = z.object({
  date: z.preprocess((text) => text || undefined, asOfFields.date),
  edition: z.preprocess(
    (text) => (typeof text === "string" && /^\d+$/.test(text) ? Number(text) : text || undefined),
    asOfFields.edition,
  ),
});

/** What every answer says about its source. */
export interface Citation {
  readonly edition: number;
  readonly date: IsoDate;
  /** The demonstration network: its values are invented. */
  readonly invented: boolean;
}

export const citationOf = ({ edition, date, invented }: Snapshot): Citation => ({ edition, date, invented });

export interface CitedRelease {
  readonly dataset: string;
  readonly edition: number;
  readonly effectiveFrom: IsoDate;
  readonly hash: string;
  readonly lapsedAfter: IsoDate | null;
}

export function citedRelease({ release, lapsedAfter }: DatasetInForce): CitedRelease {
  const { dataset, edition, effectiveFrom, hash } = release;
  return { dataset, edition, effectiveFrom, hash, lapsedAfter };
}
