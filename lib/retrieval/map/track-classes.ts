/** How each theme classes one track. Both vocabularies give the same labels, so each reads them once. */
import type { ParameterKey } from "../../catalogue/catalogue";
import { LOWER_GAUGES } from "../../compatibility/choices";
import { answer, lowest, remark } from "../../compatibility/offers";
import { classBOf } from "../../compatibility/rules/class-b";
import { etcsOf, levelNames } from "../../compatibility/rules/etcs";
import { nameOfSupply, suppliesOf } from "../../compatibility/supplies";
import type { TrackBlocks } from "../../network/blocks";
import type { Values } from "../../network/values";
import type { ClassOf, Theme } from "./theme-classes";

export type TrackTheme = Exclude<Theme, "manager" | "completeness">;

export interface TrackClassing<Class extends string> {
  readonly block: keyof TrackBlocks<Values>;
  readonly keys: readonly ParameterKey[];
  /** Undefined where the track has no usable value. */
  readonly read: (values: Values) => { readonly class: Class; readonly value: string } | undefined;
}

type Patterns<Class> = readonly (readonly [Class, RegExp])[];

/** The first class that one of the labels belongs to. */
function firstMatch<Class>(
  patterns: Patterns<Class>,
  labels: readonly string[],
): { class: Class; value: string } | undefined {
  const match = patterns.find(([, pattern]) => labels.some((label) => pattern.test(label)));
  return match && { class: match[0], value: [...new Set(labels)].join(", ") };
}

const SPEED_STEPS = [250, 200, 160, 120, 80] as const;

const speed: TrackClassing<ClassOf<"speed">> = {
  block: "infrastructure",
  keys: ["maxSpeed"],
  read(values) {
    const limit = lowest(values, "maxSpeed");
    if (limit === undefined || limit <= 0) return undefined;
    const step = SPEED_STEPS.find((from) => limit >= from);
    return { class: step ? `from-${step}` : "under-80", value: `${limit} km/h` };
  },
};

const SUPPLIES: Patterns<ClassOf<"energy">> = [
  ["ac-25", /^AC 25kV/],
  ["ac-15", /^AC 15kV/],
  ["dc-3", /^DC 3kV/],
  ["dc-1500", /^DC 1\.5kV/],
  ["other", /./],
];

const energy: TrackClassing<ClassOf<"energy">> = {
  block: "energy",
  keys: ["contactLineSystem", "energySupply"],
  read(values) {
    const supplies = suppliesOf(values);
    if (supplies.every(({ contact }) => contact === "none")) return { class: "none", value: "" };
    // A supply outside the list has no name for a check, but it is a stated value all the same.
    const unlisted = values
      .entries("energySupply")
      .flatMap(({ datum }) =>
        datum?.kind === "choice" && (!datum.code || datum.label === "other") ? datum.label : [],
      );
    const names = [...new Set([...supplies.flatMap((supply) => nameOfSupply(supply) ?? []), ...unlisted])];
    if (names.length > 1) return { class: "several", value: names.join(", ") };
    return names[0] === "not electrified" ? undefined : firstMatch(SUPPLIES, names);
  },
};

const BROAD_AND_STANDARD = ["1435", "1520", "1524", "1600", "1668"] as const;

const trackGauge: TrackClassing<ClassOf<"track-gauge">> = {
  block: "infrastructure",
  keys: ["trackGauge"],
  read(values) {
    const gauges = values.labels("trackGauge");
    const value = gauges.map((gauge) => (gauge === "other" ? gauge : `${gauge} mm`)).join(", ");
    if (gauges.length !== 1) return gauges.length > 1 ? { class: "several", value } : undefined;
    const named = BROAD_AND_STANDARD.find((gauge) => gauge === gauges[0]);
    return { class: named ?? (Number(gauges[0]) < 1435 ? "narrow" : "other"), value };
  },
};

const GAUGE_KEYS = ["gauging", "interoperableGauge", "multinationalGauge", "nationalGauge"] as const;
const GAUGES: Patterns<ClassOf<"loading-gauge">> = [
  ["gc", /^GC$/],
  ["g2", /^G2$/],
  ["gb", /^GB[12]?$/],
  ["ga", /^GA$/],
  ["g1", /^G1$/],
  ["other", /./],
];

const loadingGauge: TrackClassing<ClassOf<"loading-gauge">> = {
  block: "infrastructure",
  keys: GAUGE_KEYS,
  read(values) {
    // Table 1 takes multinational and national gauges as free text.
    const labels = GAUGE_KEYS.flatMap((key) => values.entries(key)).flatMap(({ datum }) =>
      datum?.kind === "text" ? datum.text.split(/\s*[,;]\s*/) : datum?.kind === "choice" ? datum.label : [],
    );
    return firstMatch(
      GAUGES,
      labels.filter((label) => label !== "none" && !LOWER_GAUGES.includes(label)),
    );
  },
};

const CATEGORIES: Patterns<ClassOf<"load">> = [
  ["e", /^E\d$/],
  ["d4", /^D4/],
  ["d", /^D\d$/],
  ["c", /^C\d$/],
  ["a-b", /^(A|B\d)$/],
  ["other", /./],
];

const load: TrackClassing<ClassOf<"load">> = {
  block: "infrastructure",
  keys: ["loadCapability", "nationalLoadCapability"],
  read(values) {
    const categories = values.entries("loadCapability").flatMap(({ datum, besideZero }) => {
      const pair = datum ?? besideZero;
      return pair?.kind === "choice" ? pair.label : [];
    });
    const national = remark(values, "nationalLoadCapability");
    return firstMatch(CATEGORIES, categories.sort()) ?? (national ? { class: "other", value: national } : undefined);
  },
};

/** By ETCS, then by class B. "open" is a side on which the register is silent. */
const PROTECTIONS = {
  yes: { yes: "both", no: "etcs-only", open: "etcs" },
  no: { yes: "class-b-only", no: "none", open: "no-etcs" },
  open: { yes: "class-b", no: "no-class-b", open: undefined },
} as const;

const protection: TrackClassing<ClassOf<"protection">> = {
  block: "controlCommand",
  keys: ["etcsLevel", "classBProtection", "classBInstalled"],
  read(values) {
    const [{ installations, open }, { systems }] = [etcsOf(values), classBOf(values)];
    const named = values.labels("classBProtection").filter((label) => label !== "none");
    const etcs = installations.length > 0 ? "yes" : open ? "open" : "no";
    const classB = named.length > 0 || answer(values, "classBInstalled") ? "yes" : systems?.complete ? "no" : "open";
    const found = PROTECTIONS[etcs][classB];
    return (
      found && { class: found, value: [...levelNames(installations.map(({ level }) => level)), ...named].join(", ") }
    );
  },
};

const NETWORKS: Patterns<ClassOf<"ten">> = [
  ["high-speed", /^TEN HS$/],
  ["conventional", /^TEN CR$/],
  ["core", /TEN-T Core/],
  ["extended-core", /TEN-T Extended Core/],
  ["comprehensive", /TEN-T Comprehensive/],
  ["none", /^off.TEN$/i],
];

const ten: TrackClassing<ClassOf<"ten">> = {
  block: "infrastructure",
  keys: ["networkType", "tenClass"],
  // What the manager tells this register comes first, as it does for obligations.
  read: (values) =>
    firstMatch(NETWORKS, values.labels("networkType")) ?? firstMatch(NETWORKS, values.labels("tenClass")),
};

export const TRACK_CLASSINGS: Readonly<Record<TrackTheme, TrackClassing<string>>> = {
  speed,
  energy,
  "track-gauge": trackGauge,
  "loading-gauge": loadingGauge,
  load,
  protection,
  ten,
};
