import { CLASS_B_SYSTEMS, ESC_TYPES, ETCS_BASELINES } from "../../../compatibility/choices";
import type { Listed } from "../../../compatibility/offers";
import { classBOf } from "../../../compatibility/rules/class-b";
import { etcsOf, levelNames, type Etcs } from "../../../compatibility/rules/etcs";
import { trainProtection } from "../../../compatibility/rules/train-protection";
import { trainPhrases } from "../../../language/train-words";
import { required, requiredIf } from "../declare";
import { anyOf, demand, NO_DATA, NOTHING, together, type Demand } from "../demand";
import { onBlock, type Reader, type Requirement, type Source } from "../requirement";

const rule = trainProtection.id;
const LEVELS = [1, 2, 3] as const;

/** One of the ETCS levels, or all the class B systems together. */
const systems: Reader = (values) => {
  const [etcs, { systems: installed, together: needed }] = [etcsOf(values), classBOf(values)];
  const levels = levelNames(etcs.installations.map(({ level }) => level));
  const stated = [...new Set([...(installed?.labels ?? []), ...needed.labels])];
  const classB = stated.filter((label) => CLASS_B_SYSTEMS.includes(label));
  const complete = installed?.complete === true && needed.complete && classB.length === stated.length;
  const says = [...levels, ...stated];
  if (levels.length > 0) {
    // Beside ETCS, class B is a way only where level NTC says that it stays in use.
    const national = complete && etcs.national && classB.length > 0 ? [classB] : [];
    return demand({ needs: [[...levels.map((level) => [level]), ...national]], says });
  }
  return demand({ needs: classB.length > 0 ? [[classB]] : [], says, open: !complete || etcs.open });
};

const withEtcs = (read: (etcs: Etcs) => Demand): Source =>
  onBlock("controlCommand", trainProtection.parameters, (values) => {
    const etcs = etcsOf(values);
    if (etcs.installations.length > 0) return read(etcs);
    return etcs.open ? NO_DATA : NOTHING;
  });

/** Oldest first. Nothing is known to run on a line from before baseline 2. */
const BASELINES = ETCS_BASELINES.filter((baseline) => baseline.startsWith("baseline"));

function from(baseline: string, says: string): Demand {
  const age = BASELINES.indexOf(baseline === "3.0.0" ? "baseline 3" : baseline);
  return anyOf(age < 0 ? [] : BASELINES.slice(age), [says]);
}

function baselines({ installations, versions }: Etcs): Demand {
  const stated = installations.flatMap(({ baselines: own }) => [
    ...(own?.labels ?? []).map((baseline) => from(baseline, baseline)),
    ...(own?.complete ? [] : [NO_DATA]),
  ]);
  const [oldest] = versions?.labels.toSorted() ?? [];
  if (oldest === undefined || oldest.startsWith("1.")) return together(stated);
  const runsIt = from(/^2\.[01]/.test(oldest) ? "baseline 3" : (BASELINES.at(-1) ?? ""), "");
  return together([...stated, demand({ needs: runsIt.needs })]);
}

/** The European type asks for no demonstration. */
export function compatibilityTypes(types: Listed | undefined, known: readonly string[]): Demand {
  const labels = types?.labels.filter((label) => known.includes(label)) ?? [];
  return labels.some((label) => label.endsWith("-EU-0")) ? NOTHING : anyOf(labels);
}

function infills({ infillNeeded, infills: installed }: Etcs): Demand {
  if (infillNeeded === false) return NOTHING;
  const kinds = ["loop", "radio"].filter((kind) =>
    installed?.labels.some((label) => label.toLowerCase().includes(kind)),
  );
  return infillNeeded ? anyOf(kinds, installed?.labels) : NO_DATA;
}

export const PROTECTION: readonly Requirement[] = [
  {
    id: "protection",
    rule,
    keys: ["classBProtection", "etcsLevel"],
    kind: "systems",
    source: onBlock("controlCommand", trainProtection.parameters, systems),
    toTrain: (chosen) => ({
      etcsLevels: LEVELS.filter((level) => levelNames([level]).every((name) => chosen.includes(name))),
      classB: chosen.filter((system) => CLASS_B_SYSTEMS.includes(system)),
    }),
  },
  {
    id: "etcsBaseline",
    rule,
    keys: ["etcsBaseline", "etcsVersion"],
    kind: "choice",
    options: BASELINES,
    source: withEtcs(baselines),
    toTrain: ([etcsBaseline], { etcsLevels }) => (etcsLevels?.length ? { etcsBaseline } : {}),
  },
  {
    id: "escTypes",
    rule,
    keys: ["etcsSystemCompatibility"],
    kind: "systems",
    source: withEtcs(({ compatibilities }) => compatibilityTypes(compatibilities, ESC_TYPES)),
    toTrain: (types, { etcsLevels }) => (etcsLevels?.length ? { escTypes: [...types] } : {}),
  },
  {
    id: "etcsInfill",
    rule,
    keys: ["etcsInfillInstalled", "etcsInfillNeeded"],
    kind: "systems",
    source: withEtcs(infills),
    inWords: (kind) => trainPhrases().option("etcsInfill", kind),
    toTrain: (kinds) => ({ etcsInfill: [...kinds] }),
  },
  required(
    { id: "trainIntegrity", rule, keys: ["trainIntegrityRequired"] },
    "trainIntegrity",
    withEtcs(({ integrityRequired }) => requiredIf(integrityRequired)),
  ),
];
