import type { ParameterKey } from "../../catalogue/catalogue";
import type { SetGroup } from "../../catalogue/declaration";
import { saysNotElectrified, setName } from "../../crosswalk/value-readings";
import { isUsable, labelOf } from "../../crosswalk/write-value";
import type { Entry } from "../../network/entries";
import { isLink } from "../../network/sections";
import type { Flaw } from "../flaw";
import { networksOfLabel } from "../network-type";
import type { ElementRule } from "./element-rule";

const numberIn = ({ datum }: Entry): number => (datum?.kind === "number" ? datum.number : NaN);

const BOUNDS: readonly { readonly lower: ParameterKey; readonly upper: ParameterKey }[] = [
  { lower: "minWireHeight", upper: "maxWireHeight" },
  { lower: "minWireHeight", upper: "nominalWireHeight" },
  { lower: "nominalWireHeight", upper: "maxWireHeight" },
  { lower: "minFlangeHeight", upper: "maxFlangeHeight" },
  { lower: "minDistConsecutiveAxles", upper: "maxDistConsecutiveAxles" },
];

const minimumAboveMaximum: ElementRule = ({ values }) => {
  const flaws: Flaw[] = [];
  for (const { lower, upper } of BOUNDS)
    for (const entry of values.entries(lower)) {
      const sameSystem = (other: Entry): boolean => !entry.parameter?.xml?.set || setName(other) === setName(entry);
      const bound = values.entries(upper).find((other) => numberIn(other) < numberIn(entry) && sameSystem(other));
      if (bound) flaws.push({ rule: "minimum-above-maximum", entry, expected: labelOf(bound) });
    }
  return flaws;
};

const loadSpeed: ElementRule = ({ values }) => {
  const lineSpeed = values.numbers("maxSpeed").reduce((a, b) => Math.max(a, b), 0);
  const speedOf = ({ datum }: Entry): number => (datum?.kind === "choice" ? (datum.figure ?? 0) : 0);
  const entry = lineSpeed > 0 && values.entries("loadCapability").find((load) => speedOf(load) > lineSpeed);
  return entry ? [{ rule: "load-speed", entry, value: String(speedOf(entry)), expected: String(lineSpeed) }] : [];
};

/** The XML's steps must rise. A Table 1 chain follows the running direction, so it may fall throughout. */
const gradientOrder: ElementRule = ({ values }) => {
  let [last, rises, falls] = [NaN, false, false];
  for (const entry of values.entries("gradientProfile")) {
    if (entry.datum?.kind !== "gradients") continue;
    for (const { kilometre } of entry.datum.steps) {
      if (kilometre === null) continue;
      rises ||= kilometre > last;
      falls ||= kilometre < last;
      if (falls && (rises || entry.vocabulary === "xml")) return [{ rule: "gradient-order", entry }];
      last = kilometre;
    }
  }
  return [];
};

const CLASSES = ["tenClass", "platformClass", "sidingClass", "networkType"] as const;

const tenAndOffTen: ElementRule = ({ values }) => {
  const classes: Entry[] = [];
  for (const key of CLASSES) for (const entry of values.entries(key)) if (entry.datum) classes.push(entry);
  if (classes.length < 2) return [];
  const off = classes.filter((entry) => networksOfLabel(labelOf(entry)).includes("off-TEN"));
  return off.length > 0 && off.length < classes.length ? [{ rule: "ten-and-off-ten", entry: off[0] }] : [];
};

const LEADERS: Readonly<Record<SetGroup, { readonly key: ParameterKey; readonly id: string }>> = {
  energy: { key: "contactLineSystem", id: "ECS_SystemType" },
  etcs: { key: "etcsLevel", id: "CPE_Level" },
  detection: { key: "detectionSystem", id: "CTD_DetectionSystem" },
};

const hasSet = (entries: readonly Entry[], name: string): boolean => entries.some((entry) => setName(entry) === name);

/** One finding for each Set. A value outside any Set belongs to the only system there is. */
const setWithoutLeader: ElementRule = ({ entries, values }) => {
  const orphans = new Map<string, Flaw>();
  for (const entry of entries) {
    const group = entry.datum && entry.statement.set !== undefined && entry.parameter?.xml?.set;
    if (!group) continue;
    const { key, id: expected } = LEADERS[group];
    const name = setName(entry);
    if (hasSet(values.entries(key), name) || orphans.has(group + name)) continue;
    orphans.set(group + name, { rule: "set-without-leader", entry, value: name, expected });
  }
  return [...orphans.values()];
};

const electrifiedAndNot: ElementRule = ({ values }) => {
  const answers = [...values.entries("contactLineSystem"), ...values.entries("energySupply")].filter(isUsable);
  const entry = answers.find(saysNotElectrified);
  return entry && !answers.every(saysNotElectrified) ? [{ rule: "electrified-and-not", entry }] : [];
};

const linkWithValues: ElementRule = ({ root, entries }) => {
  const entry =
    root.kind === "section" &&
    isLink(root) &&
    entries.find(({ state, parameter }) => state === "given" && !parameter?.own && parameter?.heading !== "general");
  return entry ? [{ rule: "link-with-values", entry }] : [];
};

/** Values of a section's track that contradict each other. */
export const TRACK_RULES: readonly ElementRule[] = [
  minimumAboveMaximum,
  loadSpeed,
  gradientOrder,
  tenAndOffTen,
  setWithoutLeader,
  electrifiedAndNot,
  linkWithValues,
];

export const CLASS_RULES: readonly ElementRule[] = [tenAndOffTen];
