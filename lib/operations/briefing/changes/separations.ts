/** Rules 6.20 to 6.22 at phase and system separation sections. */
import { parseDecimal } from "../../../catalogue/datum";
import { answerUnlessWaived, linkOf } from "../../../compatibility/offers";
import { WORDS } from "../../../compatibility/wording";
import type { RuleNumber } from "../../ertms-rules/numbers";
import type { Entry } from "../entry";
import { atKilometre, somewhereIn } from "../places";
import { stretchesOf } from "../runs";
import { readingAt, type Reading, type Site } from "../sites";
import { suppliesOn } from "./supply";

/** Null is what the register does not say. */
interface Instructions {
  readonly lengthMetres: number | null;
  readonly mainSwitchOff: boolean | null;
  readonly lowerPantograph: boolean | null;
  readonly changeSupply: boolean | null;
  readonly lineKilometre: number | null;
  /** The manager's text or document, where it has more than these. */
  readonly text: string | null;
}

const KINDS = ["phase", "system"] as const;

interface Listed extends Instructions {
  readonly separates: (typeof KINDS)[number];
}

export interface Separation extends Listed {
  readonly kind: "separation";
  /** How many sections in a row list it. Some managers repeat a line's one separation on all its sections. */
  readonly sections: number;
  /** The new supply, where it changes on the sections of a system separation. */
  readonly supplyAfter: string | null;
}

const PHRASE = /^(distance type|length|switch off breaker|lower pantograph|change supply system|km|)\s*(\S+)$/;

/** Reads "length 80 + switch off breaker Y + lower pantograph Y + change supply system N + km 12.5". */
export function instructionsIn(text: string): Instructions {
  const phrases = text.split("+").map((phrase) => PHRASE.exec(phrase.trim().toLowerCase()));
  const said = (name: string): string => phrases.find((phrase) => phrase?.[1] === name)?.[2] ?? "";
  const answer = (word: string): boolean | null => (word === "y" || word === "n" ? word === "y" : null);
  const [mainSwitchOff, lowerPantograph] = [answer(said("switch off breaker")), answer(said("lower pantograph"))];
  const isRead = !phrases.includes(null) && mainSwitchOff !== null && lowerPantograph !== null;
  return {
    // Zero is a placeholder in both figures.
    lengthMetres: parseDecimal(said("length")) || null,
    mainSwitchOff,
    lowerPantograph,
    // The Czech file leaves out the name of this answer.
    changeSupply: answer(said("change supply system") || (isRead ? said("") : "")),
    lineKilometre: parseDecimal(said("km")) || null,
    text: isRead ? null : text || null,
  };
}

function listedOn({ values }: Site): Listed[] {
  return KINDS.flatMap((separates) => {
    const key = `${separates}Separation` as const;
    const texts = values.entries(`${key}Info`).flatMap(({ datum }) => (datum?.kind === "text" ? datum.text : []));
    if (texts.length > 0) return texts.map((text) => ({ separates, ...instructionsIn(text) }));
    const exists = answerUnlessWaived(values, key);
    return exists ? [{ separates, ...instructionsIn(""), text: linkOf(values, key) ?? null }] : [];
  });
}

export const drawsNoCurrent = (site: Site): boolean =>
  !site.equipment.mayBeElectric || readingAt(site, suppliesOn)?.join() === WORDS.notElectrified;

/** True where the register answers for both kinds. */
export function separationsKnownOn(site: Site): Reading<true> {
  if (drawsNoCurrent(site)) return null;
  return KINDS.every((kind) => answerUnlessWaived(site.values, `${kind}Separation`) !== undefined) || undefined;
}

const rulesFor = ({ lowerPantograph, changeSupply, mainSwitchOff }: Listed): RuleNumber[] => [
  ...(lowerPantograph === false ? [] : (["6.20"] as const)),
  ...(changeSupply ? (["6.21"] as const) : []),
  ...(mainSwitchOff === false && lowerPantograph !== false ? [] : (["6.22"] as const)),
];

export type SeparationEntry = Entry & Separation;

export function separationEntries(sites: readonly Site[]): SeparationEntry[] {
  return stretchesOf(sites, (site) => (site.equipment.mayBeElectric ? listedOn(site) : [])).flatMap((run) => {
    const { lineKilometre } = run.value;
    const found = run.sites.flatMap((site) => (lineKilometre === null ? [] : (atKilometre(site, lineKilometre) ?? [])));
    // A train that reverses passes the same spot twice. Two sections that meet at it name it once.
    const spots = found.filter(({ from }, index) => from.metres !== found[index - 1]?.from.metres);
    const common = { kind: "separation", rules: rulesFor(run.value), ...run.value, supplyAfter: null } as const;
    if (spots.length === 0) return [{ ...common, place: somewhereIn(run), sections: run.sites.length }];
    return spots.map((place) => ({ ...common, place, sections: 1 }));
  });
}

/** The Dutch file answers "change supply system: N" even where the track's two supplies show that it changes. */
export const changingTo = (separation: SeparationEntry, supplyAfter: string): SeparationEntry => ({
  ...separation,
  supplyAfter,
  rules: rulesFor({ ...separation, changeSupply: true }),
});
