/** Which other releases have something that a snapshot does not show. */
import { words } from "../../language/words";
import type { Release } from "../../network/release";
import { parseSectionId } from "../../network/sections";
import { addDays, type IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import { inventoriesWithPoint, inventoriesWithSection, readPointName } from "../../store/element-history";

export type Sought =
  | { readonly kind: "point" | "section" | "state"; readonly id: string }
  | { readonly kind: "line"; readonly id: string; readonly dataset: string };

export interface Holding {
  readonly release: Release;
  /** Of the days for which that release speaks, the nearest to the one that was asked for. */
  readonly date: IsoDate;
}

async function releasesWith(register: Register, sought: Sought): Promise<Release[]> {
  const all = await register.releases();
  if (sought.kind === "state") return all.filter(({ state }) => state === sought.id);
  if (sought.kind === "point") {
    const inventories = await inventoriesWithPoint(register.store, sought.id);
    return all.filter(({ inventoryId }) => inventories.has(inventoryId));
  }
  const section = sought.kind === "line" ? { dataset: sought.dataset, line: sought.id } : parseSectionId(sought.id);
  if (!section) return [];
  const { dataset, ...identity } = section;
  const inventories = await inventoriesWithSection(register.store, identity);
  return all.filter((release) => release.dataset === dataset && inventories.has(release.inventoryId));
}

function nearestDay({ dataset, effectiveFrom }: Release, all: readonly Release[], asked: IsoDate): IsoDate {
  const days = all.filter((other) => other.dataset === dataset).map((other) => other.effectiveFrom);
  // Only a dataset's first release speaks for the days before it took effect.
  if (asked <= effectiveFrom) return days.some((day) => day < effectiveFrom) ? effectiveFrom : asked;
  const [replacedOn] = days.filter((day) => day > effectiveFrom).sort();
  return replacedOn && replacedOn <= asked ? addDays(replacedOn, -1) : asked;
}

/** The nearest in time first. Editions after the snapshot's count too. */
export async function holdingsOf(register: Register, snapshot: Snapshot, sought: Sought): Promise<Holding[]> {
  const all = await register.releases();
  const shown = new Set(snapshot.releases.map(({ release }) => release.edition));
  const distance = ({ date }: Holding): number => Math.abs(Date.parse(date) - Date.parse(snapshot.date));
  return (await releasesWith(register, sought))
    .filter(({ edition }) => !shown.has(edition))
    .map((release) => ({ release, date: nearestDay(release, all, snapshot.date) }))
    .sort((a, b) => distance(a) - distance(b) || b.release.edition - a.release.edition);
}

/** What a release calls a point or a section. */
export async function nameIn(
  { store }: Register,
  { inventoryId }: Release,
  kind: "point" | "section",
  id: string,
): Promise<string> {
  const nameOf = (point: string): Promise<string> => readPointName(store, inventoryId, point);
  const section = kind === "section" && parseSectionId(id);
  if (!section) return nameOf(id);
  return words("elements.section.title", { from: await nameOf(section.start), to: await nameOf(section.end) });
}
