/** What else the register tells a driver, and leaves to the manager's own documents. */
import type { ParameterKey } from "../../../catalogue/catalogue";
import { parseDecimal } from "../../../catalogue/datum";
import { runsThatWay } from "../../../compatibility/assessor";
import { answer, linkOf, remark } from "../../../compatibility/offers";
import { entryWords } from "../../../language/value-words";
import { entryOf } from "../../../network/entries";
import type { Entry } from "../entry";
import { atKilometre, somewhereIn, throughout } from "../places";
import { stretchesOf } from "../runs";
import type { Site } from "../sites";
import { possibleLevels } from "./protection";

interface Said {
  readonly about: "protection-switch" | "radio-switch" | "local-rules" | "rbc" | "opposite-track" | "local-value";
  /** The manager's own words. */
  readonly text: string | null;
  /** For a local value, the name of its parameter in the catalogue. */
  readonly parameter?: string;
}

export interface Notice extends Said {
  readonly kind: "notice";
}

/** A parameter that says yes, and those that say more. */
const FLAGS: readonly (readonly [Said["about"], ParameterKey, ...ParameterKey[]])[] = [
  ["protection-switch", "switchProtectControlWarn", "switchProtectConditions", "switchProtectAb"],
  ["radio-switch", "switchRadioSystem", "switchRadioConditions"],
  ["local-rules", "localRules", "localRulesDocument"],
];

/** Those behind the briefing's entries. The XML can give each another value at a kilometre within the section. */
const BRIEFED: readonly ParameterKey[] = [
  "etcsLevel",
  "classBProtection",
  "degradedEtcsLevel",
  "degradedClassBProtection",
  "contactLineSystem",
  "energySupply",
  "phaseSeparation",
  "systemSeparation",
  "phaseSeparationInfo",
  "systemSeparationInfo",
  "magneticBrakes",
  "eddyCurrentBrakes",
  "regenerativeBraking",
  "gsmrVersion",
  "gsmrNoCoverage",
  "classBRadio",
  "maxSpeed",
];

function saidOn(site: Site): Said[] {
  const { values, track, step } = site;
  const textOf = (keys: readonly ParameterKey[]): string => keys.flatMap((key) => remark(values, key) ?? []).join("; ");
  const said = FLAGS.flatMap(([about, flag, ...details]): Said[] => {
    const text = textOf(details) || (linkOf(values, flag) ?? null);
    return text || answer(values, flag) ? [{ about, text }] : [];
  });
  const rbc = textOf(["rbcId", "rbcPhone"]);
  if (rbc && possibleLevels(site).some((level) => level === "2" || level === "3"))
    said.push({ about: "rbc", text: rbc });
  if (track && !runsThatWay(track, step.forward)) said.push({ about: "opposite-track", text: null });
  return said;
}

function localValuesOn(site: Site): Entry[] {
  return BRIEFED.flatMap((key) => site.values.entries(key)).flatMap(({ statement, parameter }) =>
    (statement.locationPoints ?? []).map(({ kilometre, value }): Entry => {
      const spot = atKilometre(site, parseDecimal(kilometre.trim()) ?? Infinity);
      const text = entryWords(entryOf("section-track", { id: statement.id, applicable: "Y", value }));
      const place = spot ?? somewhereIn({ first: site, last: site });
      return { kind: "notice", place, rules: [], about: "local-value", text, parameter: parameter?.name };
    }),
  );
}

export const noticeEntries = (sites: readonly Site[]): Entry[] => [
  ...stretchesOf(sites, saidOn).map(({ value, ...run }): Entry => {
    const { about } = value;
    const place = about === "rbc" || about === "opposite-track" ? throughout(run) : somewhereIn(run);
    return { kind: "notice", place, rules: about === "rbc" ? ["6.1"] : [], ...value, minor: about === "local-rules" };
  }),
  ...sites.flatMap(localValuesOn),
];
