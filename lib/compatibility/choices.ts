/** What a train's fields may hold, by the register's own labels. */
import type { CodeList } from "../catalogue/code-list";
import {
  compliantPantographHeads,
  contactStripMaterials,
  energySupplySystems,
  otherPantographHeads,
} from "../catalogue/lists/energy";
import { etcsSystemCompatibilities } from "../catalogue/lists/etcs-compatibility";
import {
  gaugingProfiles,
  loadCapabilityLineCategories,
  nominalTrackGauges,
  railInclinations,
} from "../catalogue/lists/infrastructure";
import {
  gsmrNetworks,
  legacyRadioSystems,
  radioSystemCompatibilitiesData,
  radioSystemCompatibilitiesVoice,
} from "../catalogue/lists/radio";
import { etcsBaselines, trainProtectionLegacySystems } from "../catalogue/lists/train-protection";

const NAMES_NOTHING = new Set(["other", "none", "None", "Not Defined"]);

const named = (...lists: CodeList[]): string[] => [
  ...new Set(
    lists.flatMap((list) =>
      list.codes.flatMap(({ label }) => (label === null || NAMES_NOTHING.has(label) ? [] : [label])),
    ),
  ),
];

export const LOWER_GAUGES = ["GI1", "GI2", "GI3"];
export const UPPER_GAUGES = named(gaugingProfiles).filter((gauge) => !LOWER_GAUGES.includes(gauge));
export const TRACK_GAUGES_MM = named(nominalTrackGauges).map(Number);
export const LINE_CATEGORIES = named(loadCapabilityLineCategories);
export const RAIL_INCLINATIONS = named(railInclinations);
export const TEMPERATURE_RANGES = ["T1", "T2", "T3", "Tx"];
export const FIRE_CATEGORIES = ["none", "A", "B"];

export const VOLTAGES = named(energySupplySystems);

/** A voltage alone means overhead line. */
export const ENERGY_SYSTEMS = [
  ...VOLTAGES,
  ...VOLTAGES.filter((voltage) => voltage.startsWith("DC")).flatMap((voltage) => [
    `${voltage} third rail`,
    `${voltage} fourth rail`,
  ]),
];

export const PANTOGRAPH_HEADS = named(compliantPantographHeads, otherPantographHeads);
export const CONTACT_STRIPS = named(contactStripMaterials);
export const ETCS_BASELINES = named(etcsBaselines);
export const ESC_TYPES = named(etcsSystemCompatibilities);
/** Table 1 names two that the XML's list has dropped. */
export const CLASS_B_RADIOS = [...named(legacyRadioSystems), "BR 1845", "VR train radio"];
export const RSC_TYPES = named(radioSystemCompatibilitiesVoice, radioSystemCompatibilitiesData);
export const GSMR_NETWORKS = named(gsmrNetworks);

/** The networks that go by their state's vehicle registration letter, or by another code than the register's. */
const NETWORK_LETTERS: Readonly<Record<string, string>> = {
  AT: "A",
  BE: "B",
  DE: "D",
  EL: "GR",
  ES: "E",
  FR: "F",
  IT: "I",
  LU: "L",
  NO: "N",
  PT: "P",
  RS: "SR",
  SE: "S",
  UK: "GB",
};

/** The GSM-R network of a state, by the state's code or by the network's letters. */
export const gsmrNetworkOf = (code: string): string | undefined =>
  GSMR_NETWORKS.find((network) => network.startsWith(`GSM-R ${NETWORK_LETTERS[code] ?? code} (`));

export const DETECTION_TYPES = ["track circuit", "wheel detector", "loop"];

/** Equipment on board, bearings that a detector beside the track can see, or neither. */
export const BEARING_MONITORING = ["on-board", "detectable", "none"];

/** The three kinds of vehicle for which the CCS TSI sets a minimum axle load. */
export const AXLE_LOAD_KINDS = ["tread brakes, over 4 axles", "tread brakes, 4 axles", "other"];

/** Table 1 tells the German LZB from the Austrian. The XML has one code for both. */
export const CLASS_B_SYSTEMS = [...named(trainProtectionLegacySystems), "LZB DE", "LZB AT"];
