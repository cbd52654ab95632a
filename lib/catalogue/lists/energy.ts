import { codeList } from "../code-list";

export const contactLineSystems = codeList("ContactLineSystems", "contact-line-systems", [
  ["10", "Overhead contact line (OCL)"],
  ["20", "Third Rail"],
  ["30", "Fourth Rail"],
  ["40", "Not electrified", "not electrified"],
]);

export const energySupplySystems = codeList("EnergySupplySystems", "energy-supply-systems/rinf", [
  ["90", "other", "other"],
  ["AC10", "AC 25kV-50Hz", "AC 25kV-50Hz"],
  ["AC20", "AC 15kV-16.7Hz", "AC 15kV-16.7Hz"],
  ["DC30", "DC 3kV", "DC 3kV"],
  ["DC40", "DC 1.5kV", "DC 1.5kV"],
  ["DC50", "DC (Specific Case FR)", "DC (specific case FR)"],
  ["DC60", "DC 750V", "DC 750V"],
  ["DC70", "DC 650V", "other"],
  ["DC80", "DC 600 V", "other"],
  ["DC90", "DC 850V", "other"],
]);

export const regenerativeBraking = codeList("RegenerativeBraking", "regenerative-braking", [
  ["10", "allowed", "Y"],
  ["20", "allowed under conditions"],
  ["30", "allowed only for emergency brake"],
  ["40", "allowed under conditions only for emergency brake"],
  ["50", "not allowed", "N"],
]);

export const compliantPantographHeads = codeList("CompliantPantographHeads", "compliant-pantograph-heads", [
  ["10", "1950 mm (Type 1)", "1950 mm (type 1)"],
  ["20", "1600 mm (EP)", "1600 mm (EP)"],
  ["30", "2000 mm – 2260 mm", "other"],
  ["40", "none"],
  ["50", "1950 mm (Type 1) with insulated horns", "other"],
]);

export const contactStripMaterials = codeList("ContactStripMaterials", "contact-strip-materials/rinf", [
  ["10", "copper", "copper"],
  ["20", "plain carbon", "plain carbon"],
  ["30", "copper steel", "other"],
  ["40", "copper alloy", "other"],
  ["50", "impregnated carbon", "other"],
  ["60", "carbon with additive material", "carbon with additive material"],
  ["70", "carbon with cladded copper", "carbon with cladded copper"],
  ["80", "sintered copper", "other"],
  ["90", "other", "other"],
]);

export const otherPantographHeads = codeList("OtherPantographHeads", "other-pantograph-heads", [
  ["10", "1950 mm (Type2)", "1950 mm (type 2)"],
  ["20", "1950 mm (PL)", "1950 mm (PL)"],
  ["30", "1800 mm (NO,SE)", "1800 mm (NO,SE)"],
  ["40", "1760 mm (BE)", "other"],
  ["50", "1600 mm (GB,CTRL)", "1600 mm (GB,CTRL)"],
  ["60", "1600 mm (GB)", "1600 mm (GB)"],
  ["70", "1450 mm", "1450 mm"],
  ["80", "other", "other"],
  ["90", "none"],
]);
