import { codeList } from "../code-list";

export const operationalPointTypes = codeList("OperationalPointTypes", "op-types", [
  ["10", "station", "station"],
  ["20", "small station", "station"],
  ["30", "passenger terminal", "station"],
  ["40", "freight terminal", "freight terminal"],
  ["50", "depot or workshop", "other"],
  ["60", "train technical services", "other"],
  ["70", "passenger stop", "passenger stop"],
  ["80", "junction", "junction"],
  ["90", "border point", "other"],
  ["100", "shunting yard", "marshalling yard"],
  ["110", "technical change", "other"],
  ["120", "switch", "other"],
  ["130", "private siding", "other"],
  ["140", "domestic border point", "other"],
  ["150", "over crossing", "other"],
]);

export const sectionNatures = codeList("SoLNatures", "sol-natures", [
  ["10", "Regular SoL"],
  ["20", "Link"],
]);

export const tenClassifications = codeList("TENClassifications", "ten-classifications", [
  ["10", "Part of the TEN-T Comprehensive Network"],
  ["20", "Part of the TEN-T Core Freight Network"],
  ["30", "Part of the TEN-T Core Passenger Network"],
  ["40", "Off TEN", "off-TEN"],
  ["50", "Part of the TEN-T Extended Core Freight Network"],
  ["60", "Part of the TEN-T Extended Core Passenger Network"],
]);

export const trackRunningDirections = codeList("TrackRunningDirections", "track-running-directions", [
  ["10", "N"],
  ["20", "O"],
  ["30", "B"],
]);
