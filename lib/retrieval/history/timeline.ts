import type { Change } from "../../comparison/changes";
import { inReviewOrder } from "../../comparison/compare";
import { changesBetween, identityOf } from "../../comparison/element-changes";
import { successions } from "../../comparison/successions";
import type { MacroElement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import { Refusal } from "../../network/refusal";
import type { Release } from "../../network/release";
import { parseSectionId } from "../../network/sections";
import { addDays, type IsoDate } from "../../network/validity";
import type { Register } from "../../snapshot/register";
import { readPointVersions, readSectionVersions, type StoredVersions } from "../../store/element-history";
import { nameIn } from "../elements/whereabouts";

interface Citing {
  readonly edition: number;
  readonly date: IsoDate;
}

/** What one release changed with effect from one day. */
export interface Moment {
  readonly effectiveFrom: IsoDate;
  readonly release: Release;
  /** The release that it follows. Null for the dataset's first. */
  readonly previous: Release | null;
  readonly changes: readonly Change[];
  /** Where the register shows the old and the new values. Null where the element is not there. */
  readonly before: Citing | null;
  readonly after: Citing | null;
}

export interface Timeline {
  readonly kind: MacroElement["kind"];
  readonly id: string;
  readonly name: string;
  readonly edition: number;
  /** Those that describe it, in the order in which they took effect. */
  readonly releases: readonly [Release, ...Release[]];
  /** The latest first. */
  readonly moments: readonly Moment[];
}

const inOrderOfEffect = (a: Release, b: Release): number =>
  a.effectiveFrom.localeCompare(b.effectiveFrom) || a.edition - b.edition;

const isBeneath = (change: Change, { path }: Change): boolean =>
  path.every((part, depth) => change.path[depth] && identityOf(change.path[depth]) === identityOf(part));

const lastSeenIn = ({ edition, effectiveFrom }: Release, replacedOn: IsoDate): Citing => ({
  edition,
  date: replacedOn > effectiveFrom ? addDays(replacedOn, -1) : effectiveFrom,
});

function momentsOf(release: Release, previous: Release | null, stored: StoredVersions): Moment[] {
  const before = (previous && stored.get(previous.inventoryId)) ?? [];
  const after = stored.get(release.inventoryId) ?? [];
  const published = changesBetween(before, after);
  // What is new has no older release to be held against, but can bring dated versions of its own.
  const additions = published.filter(({ type }) => type === "added");
  const dated = (additions.length > 0 ? successions(after) : []).filter((change) =>
    additions.some((addition) => isBeneath(change, addition)),
  );

  const dayOf = (change: Change): IsoDate => {
    const start = change.type === "validity" ? null : change.period.start;
    // Only a dataset's first release speaks for the days before it took effect.
    return start !== null && (start > release.effectiveFrom || !previous) ? start : release.effectiveFrom;
  };
  return Array.from(groupBy([...published, ...dated], dayOf), ([date, changes]) => {
    const { edition } = release;
    const withinRelease = changes.every((change) => dated.includes(change));
    const earlier = previous && before.length > 0 ? lastSeenIn(previous, date) : null;
    return {
      effectiveFrom: date,
      release,
      previous,
      changes: inReviewOrder(changes),
      before: withinRelease ? { edition, date: addDays(date, -1) } : earlier,
      after: after.length > 0 ? { edition, date } : null,
    };
  });
}

async function storedVersions({ store }: Register, kind: Timeline["kind"], id: string): Promise<StoredVersions> {
  if (kind === "point") return readPointVersions(store, id);
  const section = parseSectionId(id);
  return section ? readSectionVersions(store, section.dataset, section) : new Map();
}

/** A point's or a section's history up to an edition. A border point has that of each dataset that describes it. */
export async function timelineOf(
  register: Register,
  kind: Timeline["kind"],
  id: string,
  upTo?: number,
): Promise<Timeline> {
  const published = await register.releases();
  const newest = published.at(-1)?.edition ?? 0;
  const edition = upTo ?? newest;
  if (edition > newest) throw new Refusal("unknown-edition", "edition", String(newest));

  const stored = await storedVersions(register, kind, id);
  const all = published.filter((release) => release.edition <= edition).sort(inOrderOfEffect);
  const [first, ...later] = all.filter(({ inventoryId }) => stored.has(inventoryId));
  if (!first) throw new Refusal(`unknown-${kind}`, "id", id);

  const moments = [...groupBy(all, ({ dataset }) => dataset).values()]
    .flatMap((releases) =>
      releases.flatMap((release, index) => momentsOf(release, releases[index - 1] ?? null, stored)),
    )
    .sort((a, b) => b.effectiveFrom.localeCompare(a.effectiveFrom) || b.release.edition - a.release.edition);
  const name = await nameIn(register, later.at(-1) ?? first, kind, id);
  return { kind, id, name, edition, releases: [first, ...later], moments };
}

/** Whether the point or section itself came or went. */
export const isOfTheWhole = ({ type, path }: Change): boolean =>
  path.length === 0 && (type === "added" || type === "removed");
