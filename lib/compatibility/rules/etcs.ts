/** The four ETCS rows of `train-protection`. */
import type { Values } from "../../network/values";
import { judgeRequired } from "../equipment";
import { answer, ifComplete, listed, type Listed } from "../offers";
import {
  allOf,
  bestOf,
  fail,
  lacks,
  notApplicable,
  pass,
  registerMissing,
  unknown,
  unverified,
  type Judgement,
} from "../outcome";
import type { Train } from "../train";
import { inWords, WORDS } from "../wording";

interface Installation {
  readonly level: number;
  readonly baselines: Listed | undefined;
}

export interface Etcs {
  readonly installations: readonly Installation[];
  /** There may be an installation besides those listed. */
  readonly open: boolean;
  /** Level NTC is listed: class B stays in use beside ETCS. */
  readonly national: boolean;
  /** Null where the track has no word on versions. */
  readonly versions: Listed | null | undefined;
  readonly compatibilities: Listed | undefined;
  readonly integrityRequired: boolean | undefined;
  readonly infillNeeded: boolean | undefined;
  readonly infills: Listed | undefined;
}

export function etcsOf(track: Values): Etcs {
  const installations = track.sets(["etcsLevel", "etcsBaseline"]).flatMap((set) =>
    set
      .labels("etcsLevel")
      .filter((label) => ["1", "2", "3"].includes(label))
      .map((label) => ({ level: Number(label), baselines: listed(set, "etcsBaseline") })),
  );
  const national = track.labels("etcsLevel").includes("NTC");
  const baselineWithoutLevel = national && installations.length === 0 && track.state("etcsBaseline") === "given";
  return {
    installations,
    open: !track.isComplete("etcsLevel") || baselineWithoutLevel,
    national,
    versions: ["absent", "not-applicable"].includes(track.state("etcsVersion")) ? null : listed(track, "etcsVersion"),
    compatibilities: listed(track, "etcsSystemCompatibility"),
    integrityRequired: answer(track, "trainIntegrityRequired"),
    infillNeeded: answer(track, "etcsInfillNeeded"),
    infills: listed(track, "etcsInfillInstalled"),
  };
}

const shown = (judgement: Judgement, train: readonly string[], register: readonly string[]): Judgement => ({
  ...judgement,
  trainValue: inWords(train),
  registerValue: inWords(register),
});

export const levelNames = (levels: readonly number[]): string[] => [...new Set(levels)].map(WORDS.etcsLevel);

/** `etcs-level` */
function judgeLevel({ etcsLevels }: Train, { level }: Installation): Judgement {
  if (etcsLevels === undefined) return lacks("etcsLevels");
  if (etcsLevels.some((own) => own === level)) return pass;
  // That level 2 equipment also runs level 1 is unverified.
  return shown(
    level === 1 && etcsLevels.includes(2) ? unverified : fail("etcs-level"),
    levelNames(etcsLevels),
    levelNames([level]),
  );
}

/** Oldest first. Table 1 writes baseline 3 as 3.0.0, and earlier versions than 2.3.0d have no place here. */
const BASELINES = [
  "baseline 2",
  "baseline 3",
  "baseline 3 maintenance release 1",
  "baseline 3 release 2",
  "baseline 4 release 1",
];
const ageOf = (baseline: string): number => BASELINES.indexOf(baseline === "3.0.0" ? "baseline 3" : baseline);

/** `etcs-version` */
function judgeVersion({ etcsBaseline }: Train, { baselines }: Installation, { versions }: Etcs): Judgement {
  if (etcsBaseline === undefined) return lacks("etcsBaseline");
  if (versions === undefined) return registerMissing;
  if (versions !== null && ageOf(etcsBaseline) >= 0) {
    // That baseline 2 runs 1.x, and baseline 3 also 2.0 and 2.1, is unverified.
    const runs =
      etcsBaseline === "baseline 2" ? /^1\./ : etcsBaseline.startsWith("baseline 3") ? /^(1\.|2\.[01])/ : /./;
    const judgement = versions.labels.some((version) => runs.test(version))
      ? unverified
      : ifComplete(versions, fail("etcs-version"));
    return shown(judgement, [etcsBaseline], versions.labels.map(WORDS.etcsVersion));
  }
  if (!baselines?.complete) return registerMissing;
  const newEnough = baselines.labels.every(
    (baseline) => ageOf(baseline) >= 0 && ageOf(baseline) <= ageOf(etcsBaseline),
  );
  return newEnough ? pass : shown(unknown("relation", "etcs-baseline"), [etcsBaseline], baselines.labels);
}

/** `etcs-compatibility`, the type */
function judgeCompatibility({ escTypes }: Train, { compatibilities }: Etcs): Judgement {
  if (!compatibilities) return registerMissing;
  const { labels } = compatibilities;
  if (labels.some((type) => type === "ESC-EU-0" || escTypes?.includes(type))) return pass;
  if (labels.some((type) => !type.startsWith("ESC-"))) return registerMissing;
  if (escTypes === undefined) return lacks("escTypes");
  return shown(ifComplete(compatibilities, fail("etcs-compatibility")), escTypes, labels);
}

/** `etcs-infill` */
function judgeInfill({ etcsInfill }: Train, { infillNeeded, infills }: Etcs): Judgement {
  if (infillNeeded === false) return notApplicable;
  if (infillNeeded === undefined || !infills || infills.labels.length === 0) return registerMissing;
  if (etcsInfill === undefined) return lacks("etcsInfill");
  if (etcsInfill.some((kind) => infills.labels.some((label) => label.toLowerCase().includes(kind)))) return pass;
  return shown(ifComplete(infills, fail("etcs-infill")), etcsInfill, infills.labels);
}

/** The worst row on the best installation. Null where it is certain that there is no ETCS. */
export function judgeEtcs(train: Train, etcs: Etcs): Judgement | null {
  // A train that turns out to have no ETCS need not be asked for its details.
  if (train.etcsLevels === undefined && etcs.installations.length > 0) return lacks("etcsLevels");
  const [first, ...others] = etcs.installations.map((installation) => ({
    ...allOf([
      judgeLevel(train, installation),
      judgeVersion(train, installation, etcs),
      judgeCompatibility(train, etcs),
      judgeRequired(train, "trainIntegrity", etcs.integrityRequired, fail("etcs-integrity")),
      judgeInfill(train, etcs),
    ]),
    using: levelNames([installation.level]).join(),
  }));
  if (!first) return etcs.open ? registerMissing : null;
  return bestOf(first, ...others, ...(etcs.open && train.etcsLevels?.length !== 0 ? [registerMissing] : []));
}
