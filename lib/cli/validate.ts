import { words } from "../language/words";
import { checkDelivery, type CheckedPart } from "../releases/check-delivery";
import { checkOptionsOf, goThroughFiles, requiredByState, type FileOptions, type PartResult } from "./files";
import type { ExitStatus } from "./terminal";

function resultOf(checked: CheckedPart): PartResult {
  const { defaultDataset: dataset, acceptable } = checked;
  const known = { checked, dataset, edition: null };
  if (!acceptable) return { ...known, status: "refused", message: words("command.outcome.unacceptable") };
  if (dataset === null) return { ...known, status: "empty", message: words("command.outcome.emptyFile") };
  return { ...known, status: "valid", message: words("command.outcome.acceptable", { dataset }) };
}

export async function validateFiles(files: readonly string[], options: FileOptions): Promise<ExitStatus> {
  const checkOptions = { ...checkOptionsOf(options), requiredByState: await requiredByState() };
  return goThroughFiles(files, options, async (_, delivery) =>
    (await checkDelivery(delivery, checkOptions)).map(resultOf),
  );
}
