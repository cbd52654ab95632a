/** Rules 6.7 to 6.11: the level in which this train runs, which is not always the best that the line has. */
import { classBOf, judgeClassB } from "../../../compatibility/rules/class-b";
import { etcsOf, judgeEtcs } from "../../../compatibility/rules/etcs";
import { onceEach } from "../../../network/once";
import type { RuleNumber } from "../../ertms-rules/numbers";
import type { Entry } from "../entry";
import { changesOf } from "../runs";
import { isSame, readingAt, type Site } from "../sites";

const LEVELS = ["3", "2", "1", "NTC", "0"] as const;
export type Level = (typeof LEVELS)[number];

const RULES: Readonly<Record<Level, RuleNumber>> = { 0: "6.7", 1: "6.8", 2: "6.9", 3: "6.10", NTC: "6.11" };

export const isEtcs = (level: string | null): boolean => level === "1" || level === "2" || level === "3";

export interface Protection {
  /**
   * - unnamed: the line has no ETCS for this train, and the register does not name its national system.
   * - open: it cannot be told which of the offered the train uses.
   * - unfitted: the train has none of them.
   */
  readonly use: "etcs" | "national" | "unnamed" | "unprotected" | "open" | "unfitted";
  /** Null where that is open, and for a train without ETCS. */
  readonly level: Level | null;
  /** The national systems in use. */
  readonly systems: readonly string[];
  /** What the line offers beside that. */
  readonly offered: { readonly levels: readonly Level[]; readonly systems: readonly string[] };
  /** Set where the line may have an ETCS level that the register does not list. */
  readonly levelsIncomplete?: true;
}

export interface ProtectionChange extends Protection {
  readonly kind: "protection";
  /** The train passes from one level or national system to another, which ETCS may ask to have acknowledged. */
  readonly transition: boolean;
}

const NOTHING: Protection["offered"] = { levels: [], systems: [] };

/** It asks the route check's own rules what the train is cleared for. */
export function protectionOn({ values, cab }: Site): Protection | undefined {
  const etcs = etcsOf(values);
  const classB = classBOf(values);
  const listed = LEVELS.filter((level) => values.labels("etcsLevel").includes(level));
  const installed = listed.filter(isEtcs);
  const systems = [...new Set([...(classB.systems?.labels ?? []), ...classB.together.labels])].sort();
  if (etcs.open && listed.length + systems.length === 0) return undefined;

  const undecided = (use: "open" | "unfitted"): Protection => ({
    use,
    level: null,
    systems: [],
    offered: { levels: listed, systems },
    ...(etcs.open && { levelsIncomplete: true }),
  });
  const own = cab.etcsLevels?.map(String);
  const [byEtcs, byClassB] = [judgeEtcs(cab, etcs)?.outcome, judgeClassB(cab, classB, etcs)?.outcome];
  const shared = systems.filter((system) => cab.classB?.includes(system));
  const fitted = installed.filter((level) => own?.includes(level));
  const outsideEtcs = (level: Level): Level | null => (own?.length ? level : null);
  const national: Protection = {
    use: "national",
    level: outsideEtcs(listed.includes("0") && !etcs.national ? "0" : "NTC"),
    systems: shared,
    offered: { levels: fitted, systems: [] },
  };

  // That level 2 equipment also runs level 1 is unverified.
  const mayRunLevel1 = installed.includes("1") && own?.includes("2") && !own.includes("1");
  const mayBeEtcs = own ? own.length > 0 && (etcs.open || mayRunLevel1) : etcs.open || installed.length > 0;
  if (mayBeEtcs) return undecided("open");

  const [level, ...otherLevels] = fitted;
  if (level) {
    if (byEtcs === "fail" && byClassB === "pass") return national;
    const classBMayServe = byEtcs === "fail" ? shared.length > 0 : byEtcs !== "pass" && byClassB === "pass";
    // Of several levels on board and beside the track, the trackside's table of priorities picks one.
    if (classBMayServe || otherLevels.length > 0) return undecided("open");
    return { use: "etcs", level, systems: [], offered: { levels: [], systems: etcs.national ? shared : [] } };
  }
  if (shared.length > 0) return national;
  if (systems.length > 0) return undecided(byClassB === "fail" ? "unfitted" : "open");
  if (byClassB !== undefined || etcs.national)
    return { use: "unnamed", level: etcs.national ? outsideEtcs("NTC") : null, systems: [], offered: NOTHING };
  if (installed.length > 0) return undecided("unfitted");
  return etcs.open ? undefined : { use: "unprotected", level: outsideEtcs("0"), systems: [], offered: NOTHING };
}

/** The levels in which the train may be. Where the register does not say, that is any. */
export const possibleLevels = onceEach((site: Site): readonly Level[] => {
  const protection = readingAt(site, protectionOn);
  if (site.cab.etcsLevels?.length === 0) return [];
  if (!protection) return LEVELS;
  const { use, level, offered } = protection;
  if (level) return [level];
  if (use === "unprotected") return ["0"];
  if (use !== "open") return use === "unfitted" ? [] : ["NTC", "0"];
  if (protection.levelsIncomplete) return LEVELS;
  return LEVELS.filter((one) => offered.levels.includes(one) || (one === "NTC" && offered.systems.length > 0));
});

function rulesFor({ use, level, offered }: Protection, site: Site): RuleNumber[] {
  if (level) return [RULES[level]];
  const levels = possibleLevels(site);
  const named = use === "open" ? levels.filter((one) => one === "NTC" || offered.levels.includes(one)) : levels;
  return named.toSorted().map((one) => RULES[one]);
}

const inUse = ({ use, level, systems }: Protection): unknown[] => [use, level, systems];

export const protectionEntries = (sites: readonly Site[]): Entry[] =>
  changesOf(sites, protectionOn).map(({ place, site, value, before }) => {
    const rules = rulesFor(value, site);
    const isOther = before !== null && !isSame(inUse(before), inUse(value));
    const transition = isOther && value.use !== "open" && rules.length > 0;
    return { kind: "protection", place, rules, ...value, transition };
  });
