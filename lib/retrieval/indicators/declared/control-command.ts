import { answer } from "../../../compatibility/offers";
import { classBOf } from "../../../compatibility/rules/class-b";
import { etcsOf } from "../../../compatibility/rules/etcs";
import { indicator } from "../declaration";

const LEVELS = ["level-3", "level-2", "level-1"] as const;

export const etcsLevel = indicator({
  id: "etcs-level",
  unit: "line",
  yes: LEVELS,
  no: ["etcs-under-construction", "no-etcs"],
  by: {
    source: "controlCommand",
    keys: ["etcsLevel"],
    alsoReads: ["etcsBaseline"],
    codeDecides: true,
    read(values) {
      const { installations, open } = etcsOf(values);
      const highest = LEVELS.find((name) => installations.some(({ level }) => name === `level-${level}`));
      if (highest ?? open) return highest;
      return values.labels("etcsLevel").includes("ETCS under construction") ? "etcs-under-construction" : "no-etcs";
    },
  },
});

/** Table 1 names versions: 3.0.0 is baseline 3, and 2.3.0d baseline 2. */
const BASELINES = [
  ["baseline-4", /^baseline 4/],
  ["baseline-3", /^(baseline 3|3\.)/],
  ["baseline-2", /^(baseline 2|2\.3\.0d)/],
  ["before-baseline-2", /^(prebaseline|2\.)/],
] as const;

export const etcsBaseline = indicator({
  id: "etcs-baseline",
  unit: "line",
  yes: ["baseline-4", "baseline-3"],
  open: ["unstated-baseline"],
  no: ["baseline-2", "before-baseline-2", "no-etcs"],
  by: {
    source: "controlCommand",
    keys: ["etcsLevel", "etcsBaseline"],
    read(values) {
      const { installations, open } = etcsOf(values);
      if (installations.length === 0) return open ? undefined : "no-etcs";
      const labels = installations.flatMap(({ baselines }) => baselines?.labels ?? []);
      const [newest] = BASELINES.find(([, pattern]) => labels.some((label) => pattern.test(label))) ?? [];
      if (newest === "baseline-4" || newest === "baseline-3") return newest;
      return newest && installations.every(({ baselines }) => baselines?.complete) ? newest : "unstated-baseline";
    },
  },
});

export const gsmr = indicator({
  id: "gsm-r",
  unit: "line",
  yes: ["gsmr-baseline-1", "gsmr-baseline-0", "gsmr-other"],
  no: ["no-gsmr"],
  by: {
    source: "controlCommand",
    keys: ["gsmrVersion"],
    read(values) {
      const versions = values.labels("gsmrVersion").filter((version) => version !== "none");
      if (versions.includes("Baseline 1")) return "gsmr-baseline-1";
      if (versions.some((version) => version.startsWith("Baseline 0"))) return "gsmr-baseline-0";
      if (versions.length > 0) return "gsmr-other";
      return values.isComplete("gsmrVersion") ? "no-gsmr" : undefined;
    },
  },
});

export const classB = indicator({
  id: "class-b",
  unit: "line",
  yes: ["class-b-with-etcs", "class-b"],
  no: ["no-class-b"],
  by: {
    source: "controlCommand",
    keys: ["classBProtection", "classBInstalled"],
    alsoReads: ["etcsLevel"],
    read(values) {
      // The 2014 form of the XML names no system, and says only whether there is one.
      const installed = answer(values, "classBInstalled");
      if (installed === true || values.labels("classBProtection").some((label) => label !== "none"))
        return etcsOf(values).installations.length > 0 ? "class-b-with-etcs" : "class-b";
      const denied = installed === false && ["absent", "not-applicable"].includes(values.state("classBProtection"));
      return denied || classBOf(values).systems?.complete ? "no-class-b" : undefined;
    },
  },
});
