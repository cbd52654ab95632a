import type { SavedReport } from "./generated/client";
import type { Store } from "./store";

export type SavedReportRow = SavedReport;

export const insertSavedReport = (store: Store, data: SavedReportRow): Promise<SavedReportRow> =>
  store.write(({ savedReport }) => savedReport.create({ data }));

/** The newest first. */
export const listSavedReportRows = ({ database }: Store, company: string): Promise<Omit<SavedReportRow, "content">[]> =>
  database.savedReport.findMany({ where: { company }, omit: { content: true }, orderBy: { savedAt: "desc" } });

export const readSavedReportRow = ({ database }: Store, company: string, id: string): Promise<SavedReportRow | null> =>
  database.savedReport.findFirst({ where: { id, company } });

/** Gives whether there was one. */
export async function deleteSavedReportRow(store: Store, company: string, id: string): Promise<boolean> {
  return (await store.write(({ savedReport }) => savedReport.deleteMany({ where: { id, company } }))).count > 0;
}
