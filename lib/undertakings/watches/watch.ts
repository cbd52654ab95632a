/** A watched route and its changes, and how they are stored. */
import { z } from "zod";
import type { Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import { routeQuestionSchema, type RouteQuestion } from "../../retrieval/routes/question";
import type { ChangeRow, WatchRow } from "../../store/watches";
import type { Difference, Standing } from "./difference";
import type { Moment } from "./moments";
import type { WatchResult } from "./result";

export const newWatchSchema = z.strictObject({
  /** By default, the names of the route's ends. */
  name: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .regex(/^\P{Cc}*$/u)
    .optional(),
  /** As for `POST /routes`. Its edition and date are where the watch begins. */
  question: routeQuestionSchema,
  /** The watch stays on the question's date. Otherwise it moves on with the calendar. */
  keepDate: z.boolean().default(false),
});

export type NewWatch = z.output<typeof newWatchSchema>;

export const seenSchema = z.strictObject({
  /** Changes that were noticed later stay unread. */
  until: z.iso.datetime().optional(),
});

export type ChangeCause =
  | { readonly kind: "release"; readonly releases: readonly Pick<Release, "dataset" | "edition" | "effectiveFrom">[] }
  /** Elements' validity began or ended after that day. */
  | { readonly kind: "calendar"; readonly since: IsoDate }
  | { readonly kind: "rules"; readonly from: number; readonly to: number };

/** Its moment is the first at which the result was the new one. */
export interface ChangeContent extends Difference, Moment {
  readonly cause: ChangeCause;
  /** The last at which it was the old one. */
  readonly previous: Moment;
}

export interface WatchChange extends ChangeContent {
  readonly id: string;
  readonly watchId: string;
  readonly noticedAt: Date;
  readonly seen: boolean;
}

/** Its moment is the one for which it was last checked. */
export interface Watch extends Moment {
  readonly id: string;
  readonly name: string;
  /** It has a date only if the watch keeps to that. */
  readonly question: RouteQuestion;
  readonly result: Standing;
  readonly savedBy: string;
  readonly savedAt: Date;
}

/** Without the edition, since a watch is there to follow the register. */
export const storedQuestion = (question: RouteQuestion, date?: IsoDate): string =>
  JSON.stringify({ ...question, edition: undefined, date });

export const questionIn = (row: WatchRow): RouteQuestion => routeQuestionSchema.parse(JSON.parse(row.question));

export const resultIn = (row: WatchRow): WatchResult => JSON.parse(row.result) as WatchResult;

export const changeIn = ({ id, routeId, content, noticedAt, seenAt }: ChangeRow): WatchChange => ({
  id,
  watchId: routeId,
  ...(JSON.parse(content) as ChangeContent),
  noticedAt,
  seen: seenAt !== null,
});

export const rowOfChange = (change: ChangeContent): Pick<ChangeRow, "edition" | "date" | "content"> => ({
  edition: change.edition,
  date: change.date,
  content: JSON.stringify(change),
});
