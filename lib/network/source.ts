import { z } from "zod";

export const setbackSchema = z.object({
  cause: z.enum([
    "unreachable",
    "slow",
    "status",
    "no-feed",
    "invented",
    "nothing",
    "too-large",
    "unreadable",
    "other-state",
    "hash",
    "invalid",
    "objection",
    "own-fault",
  ]),
  /** The source's own edition, where one release is at fault. */
  edition: z.number().optional(),
  detail: z.string().optional(),
});

/** Why a source's releases were not all taken. */
export type SourceSetback = z.output<typeof setbackSchema>;

/** The national register from which this one takes a member state's releases (Articles 2 and 4). */
export interface Source {
  readonly state: string;
  readonly url: string;
  readonly scheduled: boolean;
  readonly triedAt: Date | null;
  /** When this register last had everything that the source offered. */
  readonly caughtUpAt: Date | null;
  readonly setback: SourceSetback | null;
}
