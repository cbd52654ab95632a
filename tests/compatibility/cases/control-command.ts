import { NA, NYA } from "../../support/elements";
import { bound, IN_TABLE1, inBoth, inSet, ok, registerMissing, required, trainMissing } from "./case";

const detection = (id, number) => [`CTD_${id}`, `1.1.1.3.8.${number}`];
const [GSMR, TYPE] = [["CRG_Version", "1.1.1.3.3.1"], detection("DetectionSystem", 1)];
const NO_GSMR = { CRG_Version: 10 };
const TWO_SETS = { CTD_DetectionSystem: [inSet("a", 10), inSet("b", 20)] };
const BY_KIND = { CTD_MinAxleLoadByVehicleCat: ["3.5 40", "4.0 50", "5.0 60"] };
const light = (minAxleLoad, axleLoadKind) => ({ minAxleLoad, axleLoadKind });
const LINK = "Y https://example.org";

export const CONTROL_COMMAND = {
  radio: [
    ...inBoth(GSMR, "both have GSM-R", [50, "7/15"], {}, ok),
    ...inBoth(GSMR, "the train has none", [50, "7/15"], { gsmr: false }, "fail radio"),
    ...inBoth(GSMR, "still to come", [NYA], {}, registerMissing),
    ["a class B radio", { ...NO_GSMR, CRS_Installed: 1 }, { classBRadios: ["UIC radio chapter 1-4"] }, ok],
    ["another class B radio", { ...NO_GSMR, CRS_Installed: 21 }, {}, "fail radio"],
    ["a bare Y", { ...NO_GSMR, CRS_Installed: "Y" }, {}, registerMissing],
    ["no radio", { ...NO_GSMR, CRS_Installed: NA }, { gsmr: undefined }, ok],
  ],
  "radio-details": [
    ["the train's type", { CRG_RadioCompVoice: 80 }, { rscTypes: ["RSC-FR-01-V"] }, ok],
    ["another type", { CRG_RadioCompVoice: 80 }, { rscTypes: [] }, "fail radio-compatibility"],
    ["not defined", { CRG_RadioCompVoice: 10 }, { rscTypes: [] }, registerMissing],
    ["no data without ETCS", { CRG_RadioCompData: 80 }, { rscTypes: [], etcsLevels: [] }, ok],
    ["at home", { CRG_RoamingAgreement: 30 }, {}, ok],
    ["roaming", {}, { simNetwork: "BE" }, ok],
    ["neither", {}, { simNetwork: "FR" }, "fail sim-network"],
    ["group 555", { CRG_Needof555: "Y" }, { group555: false }, "fail group-555"],
    ["as many mobiles", { CRG_NumActiveMob: 30 }, {}, ok],
    ["fewer mobiles", { CRG_NumActiveMob: 30 }, { dataMobiles: 1 }, "condition data-mobiles"],
    ["Table 1 gives only the mobiles", { "1.1.1.3.3.2": "2" }, {}, registerMissing, IN_TABLE1],
  ],
  "detection-type": [
    ...inBoth(
      TYPE,
      "every type",
      [
        [10, 20],
        ["track circuit", "wheel detector"],
      ],
      {},
      ok,
    ),
    ...inBoth(
      TYPE,
      "one is lacking",
      [
        [10, 30],
        ["track circuit", "loop"],
      ],
      {},
      "fail detection-type",
    ),
    ...inBoth(TYPE, "N", [NA], {}, registerMissing),
    ...inBoth(TYPE, "N for all three", [NA], { detectionTypes: ["track circuit", "wheel detector", "loop"] }, ok),
    ["a check of its own", { CTD_TCCheck: 20 }, {}, "unknown detection-check", { says: "50Hz" }],
  ],
  "axle-spacing": [
    ...bound(detection("MaxDistConsecutiveAxles", 2), "maxAxleGap", 17500, 17501, "fail max-axle-gap"),
    ...bound(detection("MinDistConsecutiveAxles", 3), "minAxleGap", 720, 719, "fail min-axle-gap"),
    ...bound(detection("MinDistFirstLastAxles", 4), "firstToLastAxle", 3000, 2999, "fail first-to-last-axle"),
    ["50 m is a slip", { CTD_MinDistFirstLastAxles: 50000 }, { firstToLastAxle: 15000 }, "unknown implausible"],
  ],
  "nose-length": [
    ...bound(detection("MaxDistEndTrainFirstAxle", 5), "noseLength", 4200, 4201, "fail nose-length"),
    [
      "the stricter Set",
      { ...TWO_SETS, CTD_MaxDistEndTrainFirstAxle: [inSet("a", 4200), inSet("b", 2900)] },
      {},
      "fail nose-length",
    ],
    ["one Set has none", { ...TWO_SETS, CTD_MaxDistEndTrainFirstAxle: inSet("a", 4200) }, {}, registerMissing],
  ],
  "wheel-size": [
    ...bound(detection("MinRimWidth", 6), "rimWidth", 133, 132, "fail rim-width"),
    ...bound(detection("MinWheelDiameter", 7), "minWheelDiameter", 330, 329, "fail wheel-diameter"),
  ],
  "flange-size": [
    ...bound(detection("MinFlangeThickness", 8), "flangeThickness", 22, 21.9, "fail flange-thickness"),
    ...bound(detection("MinFlangeHeight", 9), "minFlangeHeight", 27.5, 27.4, "fail min-flange-height"),
    ...bound(detection("MaxFlangeHeight", 10), "maxFlangeHeight", 36, 36.1, "fail max-flange-height"),
    [
      "one fails while another is missing",
      { CTD_MinFlangeThickness: NYA },
      { maxFlangeHeight: 37 },
      "fail max-flange-height",
    ],
  ],
  "min-axle-load": [
    ...bound(detection("MinAxleLoad", 11), "minAxleLoad", 5, 4.9, "fail min-axle-load", {
      xml: { CTD_MinAxleLoadByVehicleCat: undefined },
    }),
    ["at its kind's bound", BY_KIND, light(4, "50"), ok],
    ["below it", BY_KIND, light(3.9, "50"), "fail min-axle-load"],
    ["enough for any kind", BY_KIND, light(5), ok],
    ["too light for any kind", BY_KIND, light(3.4), "fail min-axle-load"],
    ["it turns on the kind", BY_KIND, light(4), trainMissing],
    ["its kind is not listed", {}, light(4, "50"), registerMissing],
    ["zero", { CTD_MinAxleLoadByVehicleCat: "0.0 60" }, {}, registerMissing],
  ],
  "wheel-material": [
    ...inBoth(detection("TSIFerroWheelMat", 14), "not required", [NA, "N"], { ferromagneticWheels: false }, ok),
    ...inBoth(detection("TSIFerroWheelMat", 14), "there", [10, "Y"], {}, ok),
    ...inBoth(
      detection("TSIFerroWheelMat", 14),
      "lacking",
      [10, "Y"],
      { ferromagneticWheels: false },
      "fail wheel-material",
    ),
    ...inBoth(detection("TSIFerroWheelMat", 14), "still to come", [NYA], {}, registerMissing),
  ],
  impedance: [
    ...bound(detection("MaxImpedanceWheelset", 15), "wheelsetImpedance", 0.05, 0.06, "fail wheelset-impedance"),
    ["at the vehicle's bound", { "1.1.1.3.8.16": 2 }, {}, ok, IN_TABLE1],
    ["below it", { "1.1.1.3.8.16": 2.01 }, {}, "fail vehicle-impedance", IN_TABLE1],
    ["only a flag", { CTD_MaxImpedanceWheelset: undefined, CTD_TSIMaxImpedanceWheelset: 10 }, {}, ok],
    ["not compliant", { CTD_TSIRSTShuntImpedance: 20 }, {}, "unknown departs-from-tsi"],
    ["a thousandth of an ohm", { CTD_MaxImpedanceWheelset: 0.001 }, {}, "unknown implausible"],
  ],
  sanding: [
    ...required(detection("SandDriverOverride", 18), "canStopSanding", "fail sand-override"),
    ["at the bound", { "1.1.1.3.8.17": "other: 400" }, {}, ok, IN_TABLE1],
    ["beyond it", { "1.1.1.3.8.17": 500 }, { sandOutput: 501 }, "fail sand-output", IN_TABLE1],
    ["not compliant", { CTD_MaxSandOutput: 20 }, {}, "unknown departs-from-tsi"],
    ["no sand", { CTD_MaxSandOutput: NYA }, { sandOutput: 0 }, ok],
  ],
  "national-rules": [
    ...inBoth(["ISC_TSISwitchCrossing", "1.1.1.1.5.1"], "TSI switches", ["Y"], {}, ok),
    ...inBoth(["ISC_TSISwitchCrossing", "1.1.1.1.5.1"], "other switches", ["N"], {}, "unknown national-rules"),
    ...inBoth(["CEI_TSIMagneticFields", "1.1.1.3.9.2"], "magnetic fields", [30, LINK], {}, "unknown national-rules"),
    ...inBoth(["CTS_SwitchRadioSystem", "1.1.1.3.7.2"], "still to come", [NYA], {}, registerMissing),
    [
      "a text is not hidden by a gap",
      { RUL_LocalRulesOrRestrictions: "Y", CTD_TSIMetalFree: NYA },
      {},
      "unknown national-rules",
    ],
    ["ballast at 249 km/h", { ITP_Ballast: "Y", IPP_MaxSpeed: 249 }, {}, ok],
    ["ballast at 250 km/h", { ITP_Ballast: "Y", IPP_MaxSpeed: 250 }, {}, "unknown national-rules"],
    ["ETCS restrictions without ETCS", { CPE_RestrictionsConditions: NYA }, {}, ok],
  ],
  tilting: [
    ...inBoth(["COP_Tilting", "1.1.1.3.12.1"], "no tilting train", [NYA], {}, ok),
    ...inBoth(["COP_Tilting", "1.1.1.3.12.1"], "supported", ["Y", LINK], { tilting: true }, ok),
    ...inBoth(["COP_Tilting", "1.1.1.3.12.1"], "not supported", ["N"], { tilting: true }, "condition tilting"),
    ["absent", {}, { tilting: true }, registerMissing],
  ],
};
