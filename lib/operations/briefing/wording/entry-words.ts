/** What changes, and what the driver does. */
import { WORDS } from "../../../compatibility/wording";
import { eitherOf, listOf, stateName, term } from "../../../language/local";
import { ruleName } from "../../../language/route-words";
import { ruleValueWords } from "../../../language/rule-values";
import { words } from "../../../language/words";
import type { Manager } from "../../../retrieval/open-questions/addressees";
import type { FallbackChange } from "../changes/fallback";
import type { ProtectionChange } from "../changes/protection";
import type { RadioChange } from "../changes/radio";
import type { Separation } from "../changes/separations";
import type { SpeedStretch } from "../changes/speeds";
import type { SupplyChange } from "../changes/supply";
import type { Entry } from "../entry";
import type { Topic } from "../gaps";

/** A title, and the sentences that apply. */
type Said = readonly [title: string, ...sentences: (string | false | null)[]];

export const topicList = (topics: readonly Topic[]): string =>
  listOf(topics.map((topic) => words(`briefing.topic.${topic}`)));

const namesOf = ({ levels, systems }: Pick<FallbackChange, "levels" | "systems">): string[] => [
  ...levels.map((which) => words("briefing.protection.level", { which })),
  ...systems.map(term),
];

const managerSays = (text: string | null): string | null => text && words("briefing.entry.managerSays", { text });

function protection({ use, level, systems, offered, transition, levelsIncomplete }: ProtectionChange): Said {
  // A named national system says more than "level NTC" does.
  const levels = offered.levels.filter((one) => one !== "NTC" || offered.systems.length === 0);
  const names = namesOf({ ...offered, levels });
  const values = { level: level ?? "none", systems: listOf(systems.map(term)), offered: eitherOf(names) };
  return [
    words(`briefing.protection.${use}.title`, values),
    levelsIncomplete === true && words("briefing.protection.incomplete"),
    transition && words("briefing.protection.acknowledge"),
    words(`briefing.protection.${use}.action`, values),
    (use === "etcs" || use === "national") && names.length > 0 && words(`briefing.protection.${use}.beside`, values),
  ];
}

function fallback(change: FallbackChange): Said {
  const [names, lacking] = [namesOf(change), namesOf(change.notOnBoard)];
  return [
    names.length > 0 ? words("briefing.fallback.title", { systems: listOf(names) }) : words("briefing.fallback.none"),
    lacking.length > 0 && words("briefing.fallback.notOnBoard", { systems: eitherOf(lacking) }),
    words("briefing.fallback.action"),
    !change.complete && words("briefing.fallback.incomplete"),
  ];
}

function supply({ before, after, unordered, usable }: SupplyChange): Said {
  const values = { before: ruleValueWords(before ?? ""), after: ruleValueWords(after ?? "") };
  if (unordered.length > 0)
    return [
      words("briefing.supply.several", { supplies: listOf(unordered.map(ruleValueWords)) }),
      words("briefing.supply.unordered"),
      after && words("briefing.supply.afterwards", values),
    ];
  const wasDead = before === WORDS.notElectrified;
  if (after === WORDS.notElectrified)
    return [words(`briefing.supply.${before ? "ends" : "none"}`), words("briefing.supply.lower")];
  const title = words(`briefing.supply.${wasDead ? "begins" : before ? "changes" : "is"}`, values);
  if (usable === false) return [title, words("briefing.supply.unusable"), words("briefing.supply.lower")];
  return [title, words(`briefing.supply.${wasDead ? "raise" : before ? "change" : "select"}`, values)];
}

function separation(entry: Separation & Pick<Entry, "place">): Said {
  const { separates, lengthMetres, mainSwitchOff, lowerPantograph, changeSupply, lineKilometre, sections } = entry;
  const isStated = mainSwitchOff !== null && lowerPantograph !== null;
  return [
    words(`briefing.separation.${separates}`, { length: lengthMetres ?? 0 }),
    mainSwitchOff && words("briefing.separation.mainSwitch"),
    lowerPantograph && words("briefing.separation.pantograph"),
    entry.supplyAfter
      ? words("briefing.separation.changeTo", { after: ruleValueWords(entry.supplyAfter) })
      : changeSupply && words("briefing.separation.changeSupply"),
    (mainSwitchOff || lowerPantograph) && words("briefing.separation.until"),
    isStated && !mainSwitchOff && !lowerPantograph && words("briefing.separation.neither"),
    !isStated && words("briefing.separation.unstated"),
    sections > 1 && words("briefing.separation.repeated", { sections }),
    entry.place.precision !== "spot" &&
      lineKilometre !== null &&
      words("briefing.separation.unplaced", { kilometre: lineKilometre }),
    managerSays(entry.text),
  ];
}

function radio({ gsmr, network, systems }: RadioChange): Said {
  if (gsmr)
    return [words("briefing.radio.is", { systems: term(network ?? "GSM-R") }), words("briefing.radio.register")];
  const title = systems?.length
    ? words("briefing.radio.is", { systems: listOf(systems.map(term)) })
    : words(`briefing.radio.${systems ? "none" : "unnamed"}`);
  return [title, words("briefing.radio.national")];
}

/** "Sophiatunnel" says what it is, and a number does not. */
function tunnelName(name: string | null): string {
  if (!name) return words("briefing.tunnel.unnamed");
  return /tunn?el/i.test(name) ? name : words("briefing.tunnel.named", { name });
}

export function speedWords({ speed, status }: SpeedStretch): string {
  return speed === null ? words("briefing.speed.unknown") : words(`briefing.speed.${status}`, { speed });
}

function said(entry: Entry, nameOf: (manager: Manager) => string): Said {
  switch (entry.kind) {
    case "incompatible":
      return [
        words("briefing.entry.incompatible.title", { rules: listOf(entry.failing.map(ruleName)) }),
        words("briefing.entry.incompatible.action"),
      ];
    case "no-data":
      return [
        words("briefing.entry.no-data.title", { topics: topicList(entry.topics) }),
        words("briefing.entry.no-data.action"),
      ];
    case "reversal":
    case "train-change":
    case "radio-hole":
      return [words(`briefing.entry.${entry.kind}.title`), words(`briefing.entry.${entry.kind}.action`)];
    case "manager":
      return [words("briefing.entry.manager"), words("briefing.entry.rulesOf", { manager: nameOf(entry.manager) })];
    case "border":
      return [
        words("briefing.border.title", { state: stateName(entry.manager.state) }),
        words(`briefing.border.${entry.gsmr === null ? "unknown" : entry.gsmr ? "select" : "without"}`, {
          network: entry.network ? term(entry.network) : "none",
        }),
        words("briefing.entry.rulesOf", { manager: nameOf(entry.manager) }),
      ];
    case "protection":
      return protection(entry);
    case "fallback":
      return fallback(entry);
    case "supply":
      return supply(entry);
    case "separation":
      return separation(entry);
    case "brake":
      return [
        words(`briefing.brake.${entry.use}.title`, { brake: words(`briefing.brake.name.${entry.brake}`) }),
        words(`briefing.brake.${entry.use}.action`),
        entry.contradicted && words("briefing.brake.contradicted"),
        managerSays(entry.text),
      ];
    case "radio":
      return radio(entry);
    case "tunnel":
      return [
        words("briefing.tunnel.title", { name: tunnelName(entry.name), length: entry.lengthMetres ?? 0 }),
        words(`briefing.tunnel.${entry.outsideEtcs ? "national" : "action"}`),
        entry.place.precision === "point" && words("briefing.tunnel.atPoint"),
      ];
    case "speed":
      if (entry.minor) return [speedWords(entry)];
      return [
        words("briefing.speed.falls", { before: entry.before ?? 0, speed: entry.speed ?? 0 }),
        words("briefing.speed.action", { speed: entry.speed ?? 0 }),
        entry.status !== "permitted" && words("briefing.speed.mayBeLower"),
      ];
    case "notice": {
      const values = { parameter: term(entry.parameter ?? ""), text: entry.text ?? "" };
      return [
        words(`briefing.notice.${entry.about}.title`, values),
        words(`briefing.notice.${entry.about}.action`),
        entry.about !== "local-value" && managerSays(entry.text),
      ];
    }
  }
}

export function entryWords(entry: Entry, nameOf: (manager: Manager) => string): { title: string; action: string } {
  const [title, ...sentences] = said(entry, nameOf);
  return { title, action: sentences.filter(Boolean).join(" ") };
}
