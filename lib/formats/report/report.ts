/** In a spreadsheet a number stays a number, an ISO day becomes a date, and any other text stays text. */
export type ReportCell = string | number | null;

export interface ReportTable {
  /** In a workbook, the name of its sheet. */
  readonly name: string;
  readonly columns: readonly string[];
  /** Gone through once, as the file is written. */
  readonly rows: Iterable<readonly ReportCell[]>;
  /** Needed where there can be more rows than a sheet holds: a workbook names its sheets before it fills them. */
  readonly rowCount?: number;
}

/** An answer as tables to download, already in words. */
export interface Report {
  readonly title: string;
  /** What was asked, and of which edition and date. */
  readonly facts: readonly (readonly [label: string, value: ReportCell])[];
  /** The main one first. */
  readonly tables: readonly ReportTable[];
}

export const REPORT_FORMATS = ["xlsx", "csv"] as const;
