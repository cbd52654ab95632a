import type { Finding } from "./findings";

/** The file could not be taken for RINF XML, Turtle or a workbook at all, so nothing is known about its data. */
const UNREADABLE = {
  "missing-file": "error",
  "not-a-file": "error",
  "file-access": "error",
  "empty-file": "error",
  "foreign-file": "error",
  "foreign-xml": "error",
  "foreign-rdf": "error",
  "unknown-encoding": "error",
  "corrupt-zip": "error",
  "encrypted-zip": "error",
  "zip-compression": "error",
  "no-xml-in-zip": "error",
  "limit-exceeded": "error",
  "damaged-workbook": "error",
  "no-table": "error",
} as const;

/** What can be wrong with the sheets, rows and cells of an xlsx or CSV file. */
const WORKBOOK_RULES = {
  "no-rows": "error",
  "broken-csv": "error",
  "invalid-csv-bytes": "error",
  "missing-headers": "error",
  "missing-column": "error",
  "ambiguous-header": "error",
  "repeated-column": "error",
  "unknown-row": "error",
  "shifted-row": "error",
  "misplaced-value": "error",
  "empty-cell": "error",
  "row-without-state": "error",
  "missing-parent": "error",
  "ambiguous-parent": "error",

  "ambiguous-number": "error",
  "ambiguous-date": "error",
  "unknown-choice": "error",
  "unreadable-location": "error",
  "retyped-cell": "error",
  "error-cell": "error",
  "formula-without-value": "error",
  "unknown-header": "warning",
  "skipped-sheet": "warning",
  "damaged-companion": "warning",
  "assumed-encoding": "warning",
} as const;

/** What a delivery in Turtle says, and the register has no place for. */
const NOT_IMPORTED = {
  "track-topology": "warning",
  "unplaced-part": "warning",
  "unread-class": "warning",
  "unread-property": "warning",
} as const;

/** What can be wrong with Turtle. */
const RDF_RULES = {
  "broken-turtle": "error",
  "invalid-turtle-bytes": "error",
  "turtle-character": "error",
  "missing-country": "error",
  "missing-property": "error",
  "repeated-property": "error",
  "undescribed-resource": "error",
  "unreadable-geometry": "error",
  "other-languages": "warning",
  ...NOT_IMPORTED,
} as const;

/** What can be wrong with a file as such. */
export const READING_RULES = {
  ...UNREADABLE,
  ...WORKBOOK_RULES,
  ...RDF_RULES,
  "invalid-bytes": "error",
  "broken-xml": "error",
  "truncated-xml": "error",
  "mismatched-tag": "error",
  "bare-ampersand": "error",
  "unknown-entity": "error",
  "missing-state": "error",
  "invalid-state": "error",
  "misplaced-element": "error",
  "missing-child": "error",
  "repeated-child": "error",
  "missing-attribute": "error",
  "empty-point-id": "error",
  "unreadable-number": "error",
  "unreadable-date": "error",
  "decimal-comma": "warning",
  "unknown-element": "warning",
  "unknown-attribute": "warning",
  "stray-text": "warning",
  "ignored-dtd": "warning",
  "doubtful-encoding": "warning",
  "skipped-zip-entry": "warning",
} as const;

export const isNotImported = ({ rule }: Pick<Finding, "rule">): boolean => rule in NOT_IMPORTED;

export const isUnreadable = ({ rule }: Finding): boolean => rule in UNREADABLE;
