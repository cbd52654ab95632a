/** A section is checked when its message arrives, and the board need not check it again until something changes. */
import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { JourneySection } from "../../composition/message";
import { currentLanguage } from "../../language/language";
import { onceEach } from "../../network/once";
import type { Snapshot } from "../../snapshot/register";
import type { Knowledge, SectionCheck } from "./check-section";
import type { Confirmations } from "./confirmations";
import { lineupOf } from "./lineup";
import type { JudgedSection } from "./train-verdict";
import { linkKeysOf, type FleetType } from "./type-links";

export interface BoardSection extends JudgedSection {
  readonly openQuestions: number;
}

// Next loads this module once for pages and once for route handlers.
const shared = globalThis as { rinfVerdicts?: LRUCache<string, BoardSection> };
const VERDICTS = (shared.rinfVerdicts ??= new LRUCache({ max: 20_000 }));

const digestOf = (value: unknown): string => hash("sha256", JSON.stringify(value), "base64url");
const stampOf = onceEach((type: FleetType) => digestOf(type));

/** It holds all that a verdict rests on, so none has to be withdrawn. Of the fleet, that is the types in this train. */
export function verdictKey(
  { fingerprint, date }: Snapshot,
  section: JourneySection,
  { types, links, decisionsStamp }: Knowledge,
  confirmations: Confirmations,
): string {
  const chosen = new Set(Object.values(confirmations).map(({ choice }) => choice));
  const linked = lineupOf(section).cars.map((car) => linkKeysOf(car).flatMap((key) => links.get(key) ?? [])[0]);
  const fleet = [...linked, ...types.filter(({ id }) => chosen.has(id))].map((type) => type && stampOf(type));
  const { locale } = currentLanguage();
  return digestOf([locale, fingerprint, date, section, confirmations, fleet, types.length > 0, decisionsStamp]);
}

export const recallVerdict = (key: string): BoardSection | undefined => VERDICTS.get(key);

export function rememberVerdict(key: string, check: SectionCheck): BoardSection {
  const { origin, destination, verdict, summary, questions } = check;
  const openQuestions = questions.filter(({ answer }) => !answer).length;
  const brief = { origin, destination, verdict, summary, openQuestions };
  VERDICTS.set(key, brief);
  return brief;
}
