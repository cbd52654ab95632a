import { mayEdit, type Actor } from "../../access/permissions";
import { draftsOf, scopeOfDataset } from "../../drafts/draft-access";
import type { Release } from "../../network/release";
import type { Register } from "../../snapshot/register";
import type { Draft } from "../../store/drafts";

/** What a new draft of a dataset can start from. */
export interface DatasetStart {
  readonly dataset: string;
  /** The last to take effect first. */
  readonly releases: readonly Release[];
  readonly drafts: readonly Pick<Draft, "id" | "status" | "source" | "createdBy" | "updatedAt">[];
}

/** Null unless the actor edits the dataset. */
export async function datasetStart(register: Register, actor: Actor, dataset: string): Promise<DatasetStart | null> {
  const releases = (await register.releases())
    .filter((release) => release.dataset === dataset)
    .sort((a, b) => b.effectiveFrom.localeCompare(a.effectiveFrom) || b.edition - a.edition);
  if (!mayEdit(actor, scopeOfDataset(releases, dataset))) return null;
  const drafts = (await draftsOf(register.store, actor)).filter((draft) => draft.dataset === dataset);
  return { dataset, releases, drafts };
}
