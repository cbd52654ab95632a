/** What `import` and `validate` share: going through files, and saying what was found in each. */
import { ReadingStopped } from "../formats/delivery";
import { readFile } from "../formats/read-file";
import { findingDetail } from "../language/finding-words";
import { words } from "../language/words";
import type { CheckedPart, CheckOptions, Delivery } from "../releases/check-delivery";
import { registerExists, registerLocation } from "../store/data-folder";
import { policySchema } from "../validation/obligations";
import { isUnreadable } from "../validation/reading-rules";
import { findingInWords, reportInWords } from "./report-summary";
import { print, printError, printJson, ProgressBar, type ExitStatus } from "./terminal";

export interface FileOptions {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly strict?: boolean;
  readonly network?: string;
  readonly status?: string;
  readonly require?: string[];
  readonly dataset?: string;
  readonly published?: string;
  readonly allowEmpty?: boolean;
}

export function checkOptionsOf({ strict, network, status, require }: FileOptions): CheckOptions {
  return { strict, policy: policySchema.parse({ networkType: network, status, alsoRequired: require?.toSorted() }) };
}

/** From the settings of the user's register, if there is one. */
export async function requiredByState(): Promise<CheckOptions["requiredByState"]> {
  if (!registerExists()) return undefined;
  return (await import("../store/required-by-state")).readRequiredByState(registerLocation());
}

/** What became of one part of a file. */
export interface PartResult {
  readonly checked: CheckedPart;
  readonly dataset: string | null;
  readonly status: "published" | "unchanged" | "empty" | "valid" | "refused";
  readonly edition: number | null;
  readonly message: string;
}

type Handler = (file: string, delivery: Delivery) => Promise<PartResult[]>;

/** Each file stands alone: one that is refused does not hold back the others. */
export async function goThroughFiles(
  files: readonly string[],
  options: FileOptions,
  handle: Handler,
): Promise<ExitStatus> {
  const items: object[] = [];
  const statuses = new Set<ExitStatus>();
  for (const file of files) {
    const progress = new ProgressBar(file);
    try {
      const results = await handle(file, readFile(file, { onProgress: progress.show })).finally(() => progress.clear());
      for (const result of results) {
        if (result.status === "refused") statuses.add(1);
        const { source, state } = result.checked.part;
        const part = file.endsWith(source) ? state : `${source}, ${state}`;
        tell(results.length > 1 ? `${file} (${part})` : file, result, options);
        if (options.json) items.push(itemOf(file, result));
      }
    } catch (error) {
      if (!(error instanceof ReadingStopped)) throw error;
      const { source, finding } = error;
      const status = isUnreadable(finding) ? "unreadable" : "refused";
      statuses.add(status === "unreadable" ? 2 : 1);
      const name = file.endsWith(source) || source.includes(file) ? file : `${file} (${source})`;
      printError(`${name}: ${findingInWords(finding)}`);
      items.push({ file, source, status, errors: 1, finding, message: findingDetail(finding) });
    }
  }
  if (options.json) printJson({ items, total: items.length, nextCursor: null });
  return statuses.has(2) ? 2 : statuses.has(1) ? 1 : 0;
}

function itemOf(file: string, { checked: { part, counts, report }, ...result }: PartResult): object {
  const groups = report.groups.map((group) => ({
    ...group,
    examples: group.examples.map((finding) => ({ ...finding, message: findingDetail(finding) })),
  }));
  return { file, ...part, ...result, counts, ...report, groups };
}

function tell(
  name: string,
  { checked: { counts, report }, status, message }: PartResult,
  { json, all }: FileOptions,
): void {
  const isTrouble = status === "refused" || status === "empty";
  if (json && !isTrouble) return;
  const details =
    status === "empty"
      ? []
      : [
          `${words("command.counts", counts)}; ${words("command.findings", { errors: report.errors, gaps: report.gaps, warnings: report.warnings })}`,
          ...reportInWords(report, all),
        ];
  (isTrouble ? printError : print)([`${name}: ${message}`, ...details.map((line) => `  ${line}`)].join("\n"));
}
