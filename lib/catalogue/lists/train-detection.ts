import { codeList } from "../code-list";

export const frequencyBandsForDetection = codeList("FrequencyBandsForDetection", "train-detection", [
  ["A0_TC", "DC-operated Track Circuits"],
  ["A1_AC", "Band A1 for Axle Counters"],
  ["A1_TC", "Band A1 for Track Circuits"],
  ["A2_AC", "Band A2 for Axle Counters"],
  ["A2_TC", "Band A2 for Track Circuits"],
  ["A3_AC", "Band A3 for Axle Counters"],
  ["A3_TC", "Band A3 for Track Circuits"],
  ["A4_TC", "Band A4 for Track Circuits"],
  ["A5_TC", "Band A5 for Track Circuits"],
  ["A6_TC", "Band A6 for Track Circuits"],
  ["A7_TC", "Band A7 for Track Circuits"],
  ["A8_TC", "Band A8 for Track Circuits"],
]);

export const frenchTrainDetectionSystemLimitationNumbers = codeList(
  "FrenchTrainDetectionSystemLimitationNumbers",
  "train-detection-numbers",
  [
    ["1", "Sections with tonnage circulated per track is inferior to 15000 tons/day/track"],
    ["2", "Sections with directional Interlocking"],
    ["3", "Sections with 45-second delay for directional interlocking"],
    ["4", "Sections with Installation with track circuit announcement"],
    [
      "5",
      "Sections with absence of a shunting assistance pedal in the normal direction of circulation for non-reversible double track lines",
    ],
    [
      "6",
      "Sections with absence of a shunting assistance pedal regardless of the direction of traffic for single track lines and tracks for two way working",
    ],
    ["7", "Sections with absence of a pedal announcement mechanism"],
    ["8", "Sections with 45-second delay for specific announcement reset devices"],
  ],
);

export const maxAmountSandings = codeList("MaxAmountSandings", "max-amount-sandings/rinf", [
  ["10", "TSI compliant when speed lower than 140km/h"],
  ["20", "Not TSI compliant when speed lower than 140km/h"],
  ["30", "TSI compliant when speed higher than 140km/h"],
  ["40", "Not TSI compliant when speed higher than 140km/h"],
]);

export const minAxleLoadVehicleCategories = codeList(
  "MinAxleLoadVehicleCategories",
  "min-axle-load-vehicle-categories/rinf",
  [
    ["30", "All other vehicles"],
    ["40", "at least 3,5 t for vehicles with more than 4 axles and wheel tread brakes"],
    ["50", "at least 4 t for vehicles with 4 axles and wheel tread brakes"],
    ["60", "at least 5 t for other vehicles (that is, vehicles that do not fall into categories 1 or 2)"],
  ],
);

export const trainDetectionSystems = codeList("TrainDetectionSystems", "train-detection/rinf", [
  ["10", "track circuit", "track circuit"],
  ["20", "wheel detector", "wheel detector"],
  ["30", "Loop", "loop"],
]);

export const trainDetectionSystemsSpecificChecks = codeList(
  "TrainDetectionSystemsSpecificChecks",
  "train-detection-specific-checks",
  [
    ["10", "Direct current Track circuit"],
    ["20", "50Hz Track circuit"],
    ["30", "Zp30K / Zp30H"],
    ["40", "83.3 Hz Track circuit"],
    ["50", "125 Hz Track circuit"],
    ["60", "ZP 43 E (manufactured prior to 2015)"],
    ["70", "83.3 Hz and 125 Hz track circuits"],
    ["80", "83.3 Hz track circuit and ZP 43 E (manufactured prior to 2015)"],
    ["90", "125 Hz track circuit and ZP 43 E (manufactured prior to 2015)"],
    ["100", "83.3 Hz and 125 Hz track circuits and ZP 43 E (manufactured prior to 2015)"],
    ["110", "EBÜT 80: axle counter"],
    ["120", "WSSB: track circuit"],
    ["130", "Siemens 100Hz (106,7Hz) : track circuit"],
    ["140", "Thales 100Hz (106,7Hz) : track circuit"],
  ],
);

export const tsiCompliances = codeList("TSICompliances", "tsi-compliances/rinf", [
  ["10", "TSI compliant", "Y"],
  ["20", "not TSI compliant", "Y"],
]);

export const tsiExistenceAndCompliances = codeList("TSIExistenceAndCompliances", "tsi-existence-and-compliances/rinf", [
  ["10", "none", "N"],
  ["20", "TSI compliant", "Y"],
  ["30", "not TSI compliant", "Y"],
]);
