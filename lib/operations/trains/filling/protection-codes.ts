/** What the codes of TrainCC_System mean in the register's terms. Those not named here are no protection system. */
import { trainProtectionLegacySystems } from "../../../catalogue/lists/train-protection";
import type { ProtectionSystem } from "../../../composition/codes";

type ByCode<Meaning> = Readonly<Partial<Record<ProtectionSystem, Meaning>>>;

export const ETCS: ByCode<{ readonly level: 1 | 2 | 3; readonly baseline?: string }> = {
  "16": { level: 1, baseline: "baseline 2" },
  "17": { level: 2, baseline: "baseline 2" },
  "18": { level: 2, baseline: "baseline 3" },
  "19": { level: 2, baseline: "baseline 3" },
  "20": { level: 2, baseline: "baseline 3" },
  "22": { level: 1 },
  "23": { level: 2 },
  "24": { level: 3 },
};

/** Level 1 in limited supervision only. The register does not say which lines that suffices for. */
export const LIMITED_SUPERVISION = "15";

/** The register's code for the one system that is meant. */
// prettier-ignore
const CLASS_B: ByCode<string> = {
  "01": "01", "02": "02", "48": "02", "03": "04", "04": "05", "07": "34", "08": "34", "09": "34", "40": "34",
  "10": "15", "11": "16", "13": "19", "26": "25", "31": "29", "32": "30", "33": "31", "34": "32", "35": "33",
  "42": "38", "44": "40", "45": "42", "46": "43", "50": "45", "51": "46", "52": "49", "53": "50",
};

/** A family or a variant, and the register's codes for the systems that it may mean. */
const FAMILIES: ByCode<readonly string[]> = {
  "05": ["07", "09"],
  "06": ["10", "11", "14", "27"],
  "12": ["17", "18", "07", "09"],
  "15": ["23"],
  "27": ["28", "40"],
  "28": ["28", "40"],
  "29": ["28", "40"],
  "30": ["33"],
  "36": ["33"],
  "37": ["33"],
  "38": ["33"],
  "39": ["33"],
  "41": ["33", "25", "43"],
  "43": ["28", "40"],
  "49": ["34", "35"],
  "54": ["51", "23"],
};

const labelsOf = (codes: readonly string[]): string[] => [
  ...new Set(codes.flatMap((code) => trainProtectionLegacySystems.byCode(code)?.label ?? [])),
];

export const systemsNamedBy = (codes: readonly ProtectionSystem[]): string[] =>
  labelsOf(codes.flatMap((code) => CLASS_B[code] ?? []));

export const systemsHintedBy = (codes: readonly ProtectionSystem[]): string[] =>
  labelsOf(codes.flatMap((code) => FAMILIES[code] ?? []));

const CODED = [...Object.values(CLASS_B), ...Object.values(FAMILIES).flat()];

/** No message can name these, TBL1+ and MEMOR II+ among them, so their absence from one proves nothing. */
export const SYSTEMS_WITHOUT_CODE = labelsOf(
  trainProtectionLegacySystems.codes.map(({ code }) => code).filter((code) => !CODED.includes(code)),
).filter((label) => label !== "none");
