/** Reports that an undertaking keeps, each with its whole result. */
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { words } from "../../language/words";
import { routeQuestionSchema } from "../../retrieval/routes/question";
import {
  deleteSavedReportRow,
  insertSavedReport,
  listSavedReportRows,
  readSavedReportRow,
  type SavedReportRow,
} from "../../store/saved-reports";
import type { Store } from "../../store/store";
import type { Planner } from "../check-journey";
import { endsOf } from "./report-words";
import { reworded } from "./reworded";
import { routeReportSchema, verdictSchema, type RouteReport } from "./route-report";

/** The body of `POST /reports`. */
export const saveReportSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1, { error: () => words("reports.problems.name") })
    .max(200),
  route: routeQuestionSchema,
});

const summarySchema = z.object({
  from: z.string(),
  to: z.string(),
  train: z.string().nullable(),
  verdict: verdictSchema,
  lengthMetres: z.number(),
  edition: z.number(),
  date: z.string(),
});

export interface SavedReport extends z.output<typeof summarySchema> {
  readonly id: string;
  readonly name: string;
  readonly savedBy: string;
  readonly savedAt: string;
}

const savedReportOf = ({ id, name, summary, savedBy, savedAt }: Omit<SavedReportRow, "content">): SavedReport => ({
  id,
  name,
  ...summarySchema.parse(JSON.parse(summary)),
  savedBy,
  savedAt: savedAt.toISOString(),
});

export async function saveReport(
  store: Store,
  planner: Planner,
  name: string,
  report: RouteReport,
): Promise<SavedReport> {
  const summary = summarySchema.parse({ ...report, ...endsOf(report), train: report.trains[0]?.name ?? null });
  const row = await insertSavedReport(store, {
    id: randomUUID(),
    company: planner.company,
    name,
    summary: JSON.stringify(summary),
    // What could not be read again is not stored.
    content: JSON.stringify(routeReportSchema.parse(report)),
    savedBy: planner.email,
    savedAt: new Date(report.madeAt),
  });
  return savedReportOf(row);
}

export const listSavedReports = async (store: Store, company: string): Promise<SavedReport[]> =>
  (await listSavedReportRows(store, company)).map(savedReportOf);

export async function readSavedReport(
  store: Store,
  company: string,
  id: string,
): Promise<(SavedReport & { readonly report: RouteReport }) | null> {
  const row = await readSavedReportRow(store, company, id);
  return row && { ...savedReportOf(row), report: reworded(routeReportSchema.parse(JSON.parse(row.content))) };
}

export const deleteSavedReport = deleteSavedReportRow;
