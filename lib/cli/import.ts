import path from "node:path";
import { words } from "../language/words";
import { importDelivery, type ImportedPart } from "../releases/import-delivery";
import type { Outcome } from "../releases/publication";
import type { Staging } from "../releases/staging";
import { checkOptionsOf, goThroughFiles, requiredByState, type FileOptions, type PartResult } from "./files";
import { WrongCall, type ExitStatus } from "./terminal";

function outcomeInWords(outcome: Outcome, acceptable: boolean): string {
  switch (outcome.status) {
    case "published": {
      const { release, until } = outcome;
      const published = words("command.outcome.published", {
        dataset: release.dataset,
        edition: release.edition,
        date: release.effectiveFrom,
      });
      return until
        ? `${published}. ${words("command.outcome.until", { edition: until.edition, date: until.effectiveFrom })}`
        : published;
    }
    case "unchanged":
      return words("command.outcome.unchanged", { dataset: outcome.release.dataset, edition: outcome.release.edition });
    case "empty":
      return words("command.outcome.empty");
    case "refused": {
      const { objection } = outcome;
      const why = objection
        ? words(`command.objection.${objection.cause}`, { state: "", other: "", ...objection })
        : acceptable && words("command.objection.other-part");
      return [words("command.outcome.refused"), why].filter(Boolean).join(". ");
    }
  }
}

function resultOf({ dataset, outcome, ...checked }: ImportedPart): PartResult {
  return {
    checked,
    dataset,
    status: outcome.status,
    edition: "release" in outcome ? outcome.release.edition : null,
    message: outcomeInWords(outcome, checked.acceptable),
  };
}

export async function importFiles(
  staging: Staging,
  files: readonly string[],
  options: FileOptions,
): Promise<ExitStatus> {
  const { dataset, published, allowEmpty } = options;
  if (dataset !== undefined && files.length > 1) throw new WrongCall(words("command.datasetWithSeveralFiles"));
  const importOptions = {
    ...checkOptionsOf(options),
    dataset,
    published,
    allowEmpty,
    requiredByState: await requiredByState(),
  };
  return goThroughFiles(files, options, async (file, delivery) =>
    (await importDelivery(staging, path.basename(file), delivery, importOptions)).map(resultOf),
  );
}
