/** One value of a list of the later XML. */
export interface Code {
  readonly code: string;
  /** Null where the published list has the code but no agreed label. */
  readonly label: string | null;
  /** The equal value of Table 1, "other" where the label is its specification, or null. */
  readonly table1: string | null;
  /** What the current list calls this code, where it has given it another meaning than the files do. */
  readonly reassignedTo?: string;
}

export interface CodeList {
  readonly name: string;
  /** Where ERA publishes its codes as SKOS concepts, beneath http://data.europa.eu/949/concepts/. */
  readonly concepts: string | null;
  readonly codes: readonly Code[];
  /** Zero padding varies between countries, so "7" finds "07". */
  byCode(code: string): Code | undefined;
  /** Ignores case, spacing and the unit "mm". */
  byLabel(label: string): Code | undefined;
}

type Row = readonly [code: string, label: string | null, table1?: string];

const unpadded = (code: string): string => code.replace(/^0+(?=\d)/, "");

export const foldLabel = (label: string): string =>
  label
    .toLowerCase()
    .replace(/[–—]/g, "-")
    .replace(/\s+|mm/g, "");

export function codeList(
  name: string,
  concepts: string | null,
  rows: readonly Row[],
  reassigned: Readonly<Record<string, string>> = {},
): CodeList {
  const codes = rows.map(([code, label, table1]): Code => ({
    code,
    label,
    table1: table1 ?? null,
    ...(reassigned[code] && { reassignedTo: reassigned[code] }),
  }));
  const byCode = new Map(codes.map((entry) => [unpadded(entry.code), entry]));
  const byLabel = new Map(
    codes.flatMap((entry) => (entry.label === null ? [] : [[foldLabel(entry.label), entry] as const])),
  );
  return {
    name,
    concepts,
    codes,
    byCode: (code) => byCode.get(unpadded(code)),
    byLabel: (label) => byLabel.get(foldLabel(label)),
  };
}
