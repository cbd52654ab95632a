import { gsmrNetworkOf } from "../compatibility/choices";
import { verification } from "./declarations";
import { allOnlyIf, NOT_APPLICABLE, onlyIf, type Facts } from "./facts";
import { isTsiVerified, type Equipment } from "./plan";
import type { Random } from "./random";

const ROAMING_STATES = ["BE", "DE", "FR", "NL"];

/** The control-command and signalling subsystem of a line. */
export function controlCommandFacts(state: string, equipment: Equipment, random: Random): Facts {
  const { status, ec, ei } = verification(state, isTsiVerified(equipment), random);
  return {
    controlCommandStatus: status,
    controlCommandEcDeclaration: ec,
    controlCommandEiDeclaration: ei,
    ...detectionFacts(random),
    ...protectionFacts(equipment),
    ...radioFacts(state, equipment),
    minBrakingPerformance: equipment.speed > 160,
    maxBrakeDist: equipment.speed > 160 ? equipment.speed * 15 : equipment.speed > 100 ? 1000 : 700,
    tilting: false,
  };
}

function protectionFacts({ etcs, classB, levelNtc }: Equipment): Facts {
  const hasClassB = classB.length > 0;
  const nationalLevel = levelNtc && hasClassB ? [{ value: "NTC", set: "class B" }] : [];
  return {
    etcsLevel: etcs ? { xml: [etcs, ...nationalLevel], table1: etcs } : "N",
    ...allOnlyIf(etcs !== null, {
      etcsBaseline: { xml: "baseline 3", table1: "3.0.0" },
      etcsInfillNeeded: false,
      etcsInfillInstalled: etcs === "1" ? "Euroloop" : "None",
      etcsNationalApplication: 102,
      etcsPacket44: false,
      etcsRestrictions: false,
      etcsOptionalFunctions: { xml: [], table1: "Level crossing procedure" },
      trainIntegrityRequired: false,
      etcsSystemCompatibility: "ESC-EU-0",
      etcsVersion: NOT_APPLICABLE,
      degradedEtcsLevel: "none",
      degradedClassBProtection: onlyIf(hasClassB, classB.slice(-1)),
    }),
    classBProtection: hasClassB ? [...classB] : { xml: "none", table1: NOT_APPLICABLE },
    classBRequiredTogether: onlyIf(classB.length > 1, [...classB]),
    classBSeveralRequired: classB.length > 1,
    switchProtectControlWarn: false,
  };
}

function radioFacts(state: string, { etcs, energy }: Equipment): Facts {
  const hasGsmr = etcs !== null || energy !== null;
  return {
    gsmrVersion: hasGsmr ? "Baseline 0 r4" : "none",
    gsmrActiveMobiles: etcs === "2" ? "2" : "0",
    gsmrOptionalFunctions: onlyIf(hasGsmr, "Network selection manual"),
    ...allOnlyIf(hasGsmr, {
      radioCompVoice: "RSC-EU-0",
      radioCompData: "RSC-EU-0",
      gsmrGroup555: false,
      roamingAgreement: ROAMING_STATES.flatMap((other) => (other === state ? [] : (gsmrNetworkOf(other) ?? []))),
    }),
    classBRadio: onlyIf(!hasGsmr, "UIC Radio Chapter 1-4"),
    switchRadioSystem: false,
  };
}

function detectionFacts(random: Random): Facts {
  const compliant = "TSI compliant";
  return {
    classADetection: true,
    tsiTrainDetection: true,
    detectionSystem: random.pick(["track circuit", "wheel detector"]),
    maxDistConsecutiveAxles: random.pick([17500, 20000]),
    minDistConsecutiveAxles: random.pick([720, 900, 1000]),
    minDistFirstLastAxles: 3000,
    maxDistEndTrainFirstAxle: random.pick([4200, 5000]),
    minRimWidth: 133,
    minWheelDiameter: 330,
    minFlangeThickness: 22,
    minFlangeHeight: 27.5,
    maxFlangeHeight: 36,
    minAxleLoad: random.pick([3.5, 4, 5]),
    metalFreeSpaceRules: true,
    tsiMetalFree: compliant,
    metalMassRules: false,
    tsiMetalConstruction: compliant,
    ferromagneticWheels: true,
    tsiFerroWheelMat: compliant,
    maxImpedanceWheelset: 0.05,
    minPantographImpedance: 1,
    maxSandingOutput: random.pick(["500", "800"]),
    tsirstShuntImpedance: compliant,
    maxSandOutput: "TSI compliant when speed lower than 140km/h",
    sandDriverOverride: true,
    returnCurrentRules: true,
    tsiTractionHarmonics: compliant,
    electromagneticFieldRules: true,
    tsiMagneticFields: compliant,
  };
}
