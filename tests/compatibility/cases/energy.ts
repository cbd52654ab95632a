import { NA, NYA } from "../../support/elements";
import { bound, IN_TABLE1, inBoth, inSet, ok, registerMissing, required, trainMissing } from "./case";

const [CURRENT, REGENERATION] = [
  ["ECS_MaxTrainCurrent", "1.1.1.2.2.2"],
  ["ECS_RegenerativeBraking", "1.1.1.2.2.4"],
];
const [LOWEST, HIGHEST] = [
  ["ECS_MinWireHeight", "1.1.1.2.2.7"],
  ["ECS_MaxWireHeight", "1.1.1.2.2.6"],
];
const [STRIP, RAISED] = [
  ["EPA_StripMaterial", "1.1.1.2.3.3"],
  ["EPA_NumRaisedSpeed", "1.1.1.2.3.2"],
];

const TWO_SUPPLIES = {
  ECS_SystemType: [inSet("a", 10), inSet("b", 10)],
  ECS_VoltFreq: [inSet("a", "DC30"), inSet("b", "AC10")],
};
const BOTH = { energySystems: ["DC 3kV", "AC 25kV-50Hz"] };
const regenerating = (canBeStopped) => ({ regenerativeBrake: { fitted: true, canBeStopped } });
const pantograph = (strip, metal, head = "1950 mm (Type 1)") => ({ systems: ["DC 3kV"], head, strip, metal });
const strips = (...pantographs) => ({ pantographs });
const two = (spacing) => ({ raisedPantographs: 2, spacing });

export const ENERGY = {
  "train-current": [
    ...inBoth(CURRENT, "at the bound", [2000], {}, ok),
    ...inBoth(CURRENT, "limited", [1999], { canLimitCurrent: true }, "condition limit-current"),
    ...inBoth(CURRENT, "not to be limited", [1999], { canLimitCurrent: false }, "fail train-current"),
    ...inBoth(CURRENT, "perhaps limited", [1999], {}, trainMissing),
    ...inBoth(CURRENT, "zero", [0], {}, registerMissing),
    ["one Set has none", { ...TWO_SUPPLIES, ECS_MaxTrainCurrent: inSet("a", 3000) }, BOTH, registerMissing],
    ["a diesel", { ECS_MaxTrainCurrent: 100 }, { selfPowered: true, energySystems: [] }, ok],
    ["a bi-mode", { ECS_MaxTrainCurrent: NYA }, { selfPowered: true }, "condition own-power"],
  ],
  "current-limiter": [
    ...required(["ERS_PowerLimitOnBoard", "1.1.1.2.5.1"], "canLimitCurrent", "fail current-limiter"),
    ["N under the wire", { ERS_PowerLimitOnBoard: NA }, {}, registerMissing],
    ["N without a wire", { ERS_PowerLimitOnBoard: NA, ECS_SystemType: 40 }, {}, ok],
  ],
  "standstill-current": [
    ...bound(["ECS_MaxStandstillCurrent", "1.1.1.2.2.3"], "standstillCurrent", 200, 201, "fail standstill-current"),
    [
      "the AC Set is no limit",
      { ...TWO_SUPPLIES, ECS_MaxStandstillCurrent: [inSet("a", 200), inSet("b", 80)] },
      BOTH,
      ok,
    ],
    ["zero", { ECS_MaxStandstillCurrent: 0 }, {}, "unknown implausible"],
  ],
  "regenerative-brake": [
    ...inBoth(REGENERATION, "not fitted", [NYA], {}, ok),
    ...inBoth(REGENERATION, "permitted", ["Y"], regenerating(false), ok),
    ...inBoth(REGENERATION, "switched off", ["N"], regenerating(true), "condition switch-off"),
    ...inBoth(REGENERATION, "always on", ["N"], regenerating(false), "fail cannot-switch-off"),
    ["under conditions", { ECS_RegenerativeBraking: 20 }, regenerating(true), "unknown brake-conditions"],
  ],
  "wire-height": [
    ...inBoth(LOWEST, "at the lower bound", [4.8], {}, ok),
    ...inBoth(LOWEST, "too low", [4.79], {}, "fail wire-height"),
    ...inBoth(HIGHEST, "at the upper bound", [6.5], {}, ok),
    ...inBoth(HIGHEST, "too high", [6.51], {}, "fail wire-height"),
    ["too high, whatever the lowest", { ECS_MaxWireHeight: 6.8, ECS_MinWireHeight: NYA }, {}, "fail wire-height"],
    ["in centimetres", { ECS_MaxWireHeight: 600 }, {}, "unknown implausible"],
    ["the lowest above the highest", { ECS_MinWireHeight: 6.1 }, {}, "unknown implausible"],
    ["the nominal height alone", { [LOWEST[1]]: NYA, [HIGHEST[1]]: NYA }, {}, registerMissing, IN_TABLE1],
  ],
  "contact-strip": [
    ...inBoth(STRIP, "listed", [20, "plain carbon"], {}, ok),
    ...inBoth(STRIP, "another", [10, "copper"], {}, "fail contact-strip"),
    ...inBoth(STRIP, "other", [90, "other"], {}, registerMissing),
    ["as much metal", { EPA_StripMaterial: "50 40" }, strips(pantograph("impregnated carbon", 40)), ok],
    ["more metal", { EPA_StripMaterial: "50 40" }, strips(pantograph("impregnated carbon", 41)), "fail contact-strip"],
    ["some metal", { EPA_StripMaterial: "50 40" }, strips(pantograph("impregnated carbon")), trainMissing],
    [
      "on the wrong head",
      {},
      strips(pantograph("copper"), pantograph("plain carbon", 0, "1450 mm")),
      "fail contact-strip",
    ],
  ],
  "pantograph-spacing": [
    ...inBoth(RAISED, "one raised", [NYA], {}, ok),
    ...inBoth(RAISED, "at the bound", ["2 20 100"], two(20), ok),
    ...inBoth(RAISED, "too close", ["2 20 100"], two(19), "fail pantograph-spacing"),
    ...inBoth(RAISED, "slower", [["2 8 80", "2 35 160"]], two(20), "condition spacing-speed"),
    ["too many", {}, { raisedPantographs: 3, spacing: 200 }, "fail pantograph-spacing"],
    ["a placeholder speed", { EPA_NumRaisedSpeed: "2 20 00" }, two(20), registerMissing],
    ["in words", { [RAISED[1]]: "two, well apart" }, two(20), "unknown in-prose", IN_TABLE1],
  ],
  "contact-force": [
    ...[60, 120].map((contactForce) => [`at ${contactForce} N`, {}, { contactForce }, ok]),
    ...[59, 121].map((contactForce) => [`at ${contactForce} N`, {}, { contactForce }, "fail contact-force"]),
    ...inBoth(["ERS_ContactForce", "1.1.1.2.5.2"], "one figure", [90], {}, "unknown in-prose"),
    ["a range within prose", { ERS_ContactForce: "60-80N, max 300N" }, {}, "unknown in-prose"],
  ],
  "dropping-device": required(["ERS_AutoDropRequired", "1.1.1.2.5.3"], "droppingDevice", "fail dropping-device"),
  "separation-section": [
    ["N", { EOS_Phase: NA, EOS_System: NA }, {}, ok],
    [
      "with its details",
      { EOS_Phase: "Y", EOS_InfoPhase: "length 40" },
      {},
      "condition separation",
      { says: "length 40" },
    ],
    ["without them", { EOS_System: "Y" }, {}, "condition separation-ask"],
    ["Table 1", { "1.1.1.2.4.2": "Y https://example.org" }, {}, "condition separation", IN_TABLE1],
    ["one kind is still to come", { EOS_Phase: "Y", EOS_System: NYA }, {}, "unknown separation-open"],
    ["still to come", { EOS_Phase: NYA }, {}, registerMissing],
  ],
};
