import type { ParameterKey } from "../../catalogue/catalogue";
import type { Values } from "../../network/values";
import { CLASS_B_RADIOS, gsmrNetworkOf } from "../choices";
import { judgeRequired } from "../equipment";
import { answerUnlessWaived, ifComplete, listed, type Listed } from "../offers";
import { allOf, condition, fail, lacks, notApplicable, pass, registerMissing, type Judgement } from "../outcome";
import { rule, wholeTrain, type Rule } from "../rule";
import { byKey } from "../../network/once";
import type { Train } from "../train";
import { inWords } from "../wording";

const GSMR = "GSM-R";

function hasGsmr(track: Values): boolean | undefined {
  const versions = listed(track, "gsmrVersion");
  if (versions?.labels.length) return true;
  return versions?.complete ? false : undefined;
}

/** Here "not applicable" says that none is installed, as does the N of the 2014 form. Its Y names no system. */
function classBRadiosOf(track: Values): Listed {
  const labels = listed(track, "classBRadio")?.labels ?? [];
  const named =
    !track.answers("classBRadio").includes(true) &&
    !track.labels("classBRadio").includes("other") &&
    labels.every((label) => CLASS_B_RADIOS.includes(label));
  return {
    labels,
    complete: track.state("classBRadio") === "not-applicable" || (track.isComplete("classBRadio") && named),
  };
}

export const radio = rule({
  id: "radio",
  fields: ["gsmr", "classBRadios"],
  parameters: ["gsmrVersion", "classBRadio"],
  scope: "leading",
  train: wholeTrain,
  track: (track) => ({ gsmr: hasGsmr(track), classB: classBRadiosOf(track) }),
  judge(train, { gsmr, classB }) {
    const shared = gsmr && train.gsmr ? GSMR : classB.labels.find((label) => train.classBRadios?.includes(label));
    if (shared) return { ...pass, using: shared };
    if (gsmr && train.gsmr === undefined) return lacks("gsmr");
    if (classB.labels.length > 0 && train.classBRadios === undefined) return lacks("classBRadios");
    if (gsmr === undefined || !classB.complete) return registerMissing;
    if (!gsmr && classB.labels.length === 0) return notApplicable;
    return {
      ...fail("radio"),
      trainValue: inWords([...(train.gsmr ? [GSMR] : []), ...(train.classBRadios ?? [])]),
      registerValue: inWords([...(gsmr ? [GSMR] : []), ...classB.labels]),
    };
  },
});

/** Null where it is marked "not applicable". */
type Demand = Listed | null | undefined;

const demandOf = (track: Values, key: ParameterKey): Demand =>
  track.state(key) === "not-applicable" ? null : listed(track, key);

function judgeType({ rscTypes }: Train, types: Demand): Judgement {
  if (!types) return types === null ? notApplicable : registerMissing;
  const { labels } = types;
  if (labels.some((type) => type === "RSC-EU-0" || rscTypes?.includes(type))) return pass;
  if (labels.some((type) => !type.startsWith("RSC-"))) return registerMissing;
  if (rscTypes === undefined) return lacks("rscTypes");
  const shown = { trainValue: inWords(rscTypes), registerValue: inWords(labels) };
  return ifComplete(types, { ...fail("radio-compatibility"), ...shown });
}

function judgeSim({ simNetwork }: Train, home: string | undefined, roaming: Demand): Judgement {
  if (roaming === null) return notApplicable;
  if (simNetwork === undefined) return lacks("simNetwork");
  if (simNetwork === home || roaming?.labels.includes(simNetwork)) return pass;
  if (!roaming?.complete || home === undefined) return registerMissing;
  return {
    ...fail("sim-network"),
    trainValue: simNetwork,
    registerValue: inWords([...new Set([home, ...roaming.labels])]),
  };
}

function judgeMobiles({ dataMobiles }: Train, counts: Demand): Judgement {
  if (counts === null) return notApplicable;
  if (!counts?.complete) return registerMissing;
  const needed = Math.max(0, ...counts.labels.map(Number));
  if (needed === 0) return notApplicable;
  if (dataMobiles === undefined) return lacks("dataMobiles");
  if (dataMobiles >= needed) return pass;
  return { ...condition("data-mobiles"), trainValue: String(dataMobiles), registerValue: String(needed) };
}

/** Only ETCS levels 2 and 3, and radio infill, send data by radio. */
const mayUseData = ({ etcsLevels, etcsInfill }: Train): boolean =>
  etcsLevels === undefined || etcsLevels.some((level) => level > 1 || (etcsInfill?.includes("radio") ?? true));

const detailsIn = (home: string | undefined): Rule =>
  rule({
    id: "radio-details",
    fields: ["rscTypes", "simNetwork", "group555", "dataMobiles", "gsmr", "etcsLevels", "etcsInfill"],
    parameters: [
      "radioCompVoice",
      "radioCompData",
      "roamingAgreement",
      "gsmrGroup555",
      "gsmrActiveMobiles",
      "gsmrVersion",
    ],
    scope: "leading",
    secondary: true,
    train: wholeTrain,
    track: (track) => ({
      gsmr: hasGsmr(track),
      voice: demandOf(track, "radioCompVoice"),
      data: demandOf(track, "radioCompData"),
      roaming: demandOf(track, "roamingAgreement"),
      group555: answerUnlessWaived(track, "gsmrGroup555"),
      mobiles: demandOf(track, "gsmrActiveMobiles"),
    }),
    judge(train, { gsmr, voice, data, roaming, group555, mobiles }) {
      if (train.gsmr === false || gsmr === false) return notApplicable;
      if (gsmr === undefined) return registerMissing;
      if (train.gsmr === undefined) return lacks("gsmr");
      return allOf([
        judgeType(train, voice),
        judgeSim(train, home, roaming),
        judgeRequired(train, "group555", group555, fail("group-555")),
        ...(mayUseData(train) ? [judgeType(train, data), judgeMobiles(train, mobiles)] : []),
      ]);
    },
  });

const inState = byKey<Rule>();

/** A SIM card needs no roaming agreement in its own state. */
export const radioDetails: Rule = {
  ...detailsIn(undefined),
  questionFor: (track, state = "") => inState(state, () => detailsIn(gsmrNetworkOf(state))).questionFor(track),
};
