import type { ElementKind } from "../catalogue/element-kinds";
import { CONTENT_RULES } from "./content-rules";
import { READING_RULES } from "./reading-rules";

/** An error stops publication. A gap stops it only when strict. A warning never does. */
export type Severity = "error" | "gap" | "warning";

const SEVERITIES = { ...READING_RULES, ...CONTENT_RULES } satisfies Record<string, Severity>;

export type FindingRule = keyof typeof SEVERITIES;

export const FINDING_RULES = Object.keys(SEVERITIES).filter((rule): rule is FindingRule => rule in SEVERITIES);

export const severityOf = (rule: FindingRule): Severity => SEVERITIES[rule];

/** One fault in delivered data. It is put into words only at the edge. */
export interface Finding {
  readonly rule: FindingRule;
  /** The element, and its names from the top down: point, track, platform. */
  readonly element?: { readonly kind: ElementKind; readonly path: readonly string[] };
  /** A Table 1 number or an XML ID. */
  readonly parameter?: string;
  readonly value?: string;
  readonly expected?: string;
  /** The line in the file. */
  readonly line?: number;
  /** The place in a workbook. A CSV file is one sheet, named as the file. Without a column, it is the whole row. */
  readonly cell?: { readonly sheet: string; readonly row: number; readonly column?: string };
}
