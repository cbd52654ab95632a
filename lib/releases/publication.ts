import { releaseOn, type Release } from "../network/release";
import { isKnownState } from "../network/states";
import type { IsoDate } from "../network/validity";
import { countSharedSections, insertRelease, listReleases } from "../store/releases";
import type { Store, Transaction } from "../store/store";
import type { CheckedPart } from "./check-delivery";

/** Why a file without errors is still not published. */
export type Objection =
  | { readonly cause: "several-parts" | "same-dataset-twice" | "would-empty" | "moved-on"; readonly dataset: string }
  | { readonly cause: "other-state"; readonly dataset: string; readonly state: string }
  | { readonly cause: "overlaps"; readonly dataset: string; readonly other: string };

export type Outcome =
  | {
      readonly status: "published";
      readonly release: Release;
      /** A later release that stays in force. */
      readonly until: Release | null;
    }
  | { readonly status: "unchanged"; readonly release: Release }
  | { readonly status: "empty" }
  /** Without an objection, the cause is in the findings of this part or of another in its file. */
  | { readonly status: "refused"; readonly objection: Objection | null };

export interface Candidate extends Pick<CheckedPart, "part" | "counts" | "policy" | "report"> {
  readonly inventoryId: number;
  readonly hash: string;
  readonly dataset: string;
}

export interface PublicationTerms {
  readonly effectiveFrom: IsoDate;
  /** The user chose the dataset. */
  readonly named: boolean;
  readonly allowEmpty: boolean;
  /** The register's edition when the import began. */
  readonly baseEdition: number;
}

/** Publishes all the candidates or none, within the caller's transaction. */
export async function publish(
  store: Store,
  transaction: Transaction,
  candidates: readonly Candidate[],
  terms: PublicationTerms,
): Promise<Outcome[]> {
  const releases = await listReleases(store, transaction);
  const objections: (Objection | null)[] = [];
  for (const candidate of candidates) {
    const { dataset } = candidate;
    const twice = candidates.some((other) => other !== candidate && other.dataset === dataset);
    objections.push(
      twice
        ? { cause: terms.named ? "several-parts" : "same-dataset-twice", dataset }
        : await objectionTo(candidate, releases, terms, transaction),
    );
  }
  if (objections.some(Boolean)) return objections.map((objection) => ({ status: "refused", objection }));

  const outcomes: Outcome[] = [];
  for (const { dataset, part, inventoryId, hash, counts, policy, report } of candidates) {
    const earlier = releases.filter((release) => release.dataset === dataset);
    const replaced = releaseOn(earlier, terms.effectiveFrom);
    if (replaced?.hash === hash) {
      outcomes.push({ status: "unchanged", release: replaced });
      continue;
    }
    const { effectiveFrom } = terms;
    const edition = (releases.at(-1)?.edition ?? 0) + 1;
    const release: Release = {
      ...part,
      edition,
      dataset,
      inventoryId,
      effectiveFrom,
      publishedAt: new Date(),
      hash,
      counts,
    };
    await insertRelease(transaction, release, { policy, report });
    releases.push(release);
    const later = earlier.filter((other) => other.effectiveFrom > effectiveFrom);
    outcomes.push({ status: "published", release, until: releaseOn(later, effectiveFrom) ?? null });
  }
  return outcomes;
}

async function objectionTo(
  candidate: Candidate,
  releases: readonly Release[],
  terms: PublicationTerms,
  transaction: Transaction,
): Promise<Objection | null> {
  const { dataset, part, counts } = candidate;
  const own = releases.filter((release) => release.dataset === dataset);
  const replaced = releaseOn(own, terms.effectiveFrom);
  const namedState = /^([A-Z]{2})(-|$)/.exec(dataset)?.[1] ?? "";
  if (!replaced && isKnownState(namedState) && namedState !== part.state)
    return { cause: "other-state", dataset, state: namedState };
  if (!replaced) return terms.named ? null : overlapOf(candidate, releases, terms.effectiveFrom, transaction);

  if (replaced.state !== part.state) return { cause: "other-state", dataset, state: replaced.state };
  if (own.some((release) => release.edition > terms.baseEdition)) return { cause: "moved-on", dataset };
  if (counts.sections === 0 && replaced.counts.sections > 0 && !terms.allowEmpty)
    return { cause: "would-empty", dataset };
  return null;
}

/** A new manager code must not silently put a second copy of a network beside the first. */
async function overlapOf(
  { dataset, part, inventoryId, counts }: Candidate,
  releases: readonly Release[],
  date: IsoDate,
  transaction: Transaction,
): Promise<Objection | null> {
  const ofState = releases.filter((release) => release.state === part.state);
  for (const other of new Set(ofState.map((release) => release.dataset))) {
    const current = releaseOn(
      ofState.filter((release) => release.dataset === other),
      date,
    );
    if (!current) continue;
    const { sameEnds, sameLine } = await countSharedSections(transaction, inventoryId, current.inventoryId);
    if (sameLine > 0 || sameEnds > counts.sections / 2) return { cause: "overlaps", dataset, other };
  }
  return null;
}
