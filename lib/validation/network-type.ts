import type { ParameterKey } from "../catalogue/catalogue";
import type { Values } from "../network/values";

export const NETWORKS = ["TEN HS", "TEN CR", "off-TEN"] as const;
export const STATUSES = ["TSI-verified", "existing"] as const;

export type Network = (typeof NETWORKS)[number];
export type Status = (typeof STATUSES)[number];

/** What an element can still be, by the Annex, section 3.2(3). A list of one is known; none is empty. */
export interface NetworkType {
  readonly networks: readonly Network[];
  readonly infrastructure: readonly Status[];
  readonly energy: readonly Status[];
  readonly "control-command": readonly Status[];
}

/** What holds for an element that says nothing itself. */
export function defaultType({ networkType, status }: { networkType?: Network; status?: Status }): NetworkType {
  const statuses = status ? [status] : STATUSES;
  const networks = networkType ? [networkType] : NETWORKS;
  return { networks, infrastructure: statuses, energy: statuses, "control-command": statuses };
}

const CLASS_KEYS = ["tenClass", "platformClass", "sidingClass"] as const;

/** The XML's classes tell TEN from off-TEN, but not high speed from conventional. */
export function networksOfLabel(label: string): readonly Network[] {
  if (label === "Off TEN") return ["off-TEN"];
  const named = NETWORKS.filter((network) => network === label);
  return named.length > 0 ? named : ["TEN HS", "TEN CR"];
}

/** The networks that an element's classes name, whether in Table 1 or in the XML. */
function classedNetworks(values: Values): Network[] {
  const named: Network[] = [];
  for (const key of CLASS_KEYS)
    for (const { datum } of values.entries(key))
      if (datum?.kind === "choice") named.push(...networksOfLabel(datum.label));
  return NETWORKS.filter((network) => named.includes(network));
}

function statedOf<Option extends string>(options: readonly Option[], values: Values, key: ParameterKey): Option[] {
  if (values.entries(key).length === 0) return [];
  const labels = values.labels(key);
  return options.filter((option) => labels.includes(option));
}

function networksOf(values: Values, inherited: readonly Network[]): readonly Network[] {
  const stated = statedOf(NETWORKS, values, "networkType");
  if (stated.length > 0) return stated;
  const classed = classedNetworks(values);
  if (classed.length === 0) return inherited;
  const narrowed = classed.filter((network) => inherited.includes(network));
  return narrowed.length > 0 ? narrowed : classed;
}

interface StatusKeys {
  readonly stated: ParameterKey;
  readonly verified: readonly ParameterKey[];
  readonly existing: readonly ParameterKey[];
}

const INFRASTRUCTURE: StatusKeys = {
  stated: "infrastructureStatus",
  verified: ["infrastructureEcDeclaration", "tunnelEcDeclaration", "platformEcDeclaration"],
  existing: ["infrastructureEiDeclaration", "tunnelEiDeclaration", "platformEiDeclaration"],
};
const ENERGY: StatusKeys = {
  stated: "energyStatus",
  verified: ["energyEcDeclaration"],
  existing: ["energyEiDeclaration"],
};
const CONTROL_COMMAND: StatusKeys = {
  stated: "controlCommandStatus",
  verified: ["controlCommandEcDeclaration"],
  existing: ["controlCommandEiDeclaration"],
};

/** A declaration proves a status. The lack of one proves nothing: the XML has no date of entry into service. */
function statusesOf(values: Values, keys: StatusKeys, inherited: readonly Status[]): readonly Status[] {
  const stated = statedOf(STATUSES, values, keys.stated);
  if (stated.length > 0) return stated;
  const declared = (key: ParameterKey): boolean => values.entries(key).some((entry) => entry.datum !== null);
  if (keys.verified.some(declared)) return ["TSI-verified"];
  return keys.existing.some(declared) ? ["existing"] : inherited;
}

/** What the manager states comes first, then what the values prove, then the track above or the dataset's default. */
export function networkTypeOf(values: Values, inherited: NetworkType): NetworkType {
  return {
    networks: networksOf(values, inherited.networks),
    infrastructure: statusesOf(values, INFRASTRUCTURE, inherited.infrastructure),
    energy: statusesOf(values, ENERGY, inherited.energy),
    "control-command": statusesOf(values, CONTROL_COMMAND, inherited["control-command"]),
  };
}

function bitsOf<Option>(options: readonly Option[], possible: readonly Option[]): number {
  return possible.reduce((sum, option) => sum + (1 << options.indexOf(option)), 0);
}

/** A number that equal types share. */
export const typeNumber = (type: NetworkType): number =>
  (bitsOf(NETWORKS, type.networks) << 6) +
  (bitsOf(STATUSES, type.infrastructure) << 4) +
  (bitsOf(STATUSES, type.energy) << 2) +
  bitsOf(STATUSES, type["control-command"]);
