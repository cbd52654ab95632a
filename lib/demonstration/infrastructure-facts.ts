import { verification } from "./declarations";
import { NOT_APPLICABLE, onlyIf, type Fact, type Facts } from "./facts";
import { isTsiVerified, type Equipment } from "./plan";
import type { Random } from "./random";

const TEN_CLASSES = {
  "TEN HS": "Part of the TEN-T Core Passenger Network",
  "TEN CR": "Part of the TEN-T Comprehensive Network",
  "off-TEN": "Off TEN",
} as const;

export function tenClassOf({ network, traffic }: Equipment): Fact {
  const xml = traffic === "F" && network === "TEN CR" ? "Part of the TEN-T Core Freight Network" : TEN_CLASSES[network];
  return { xml, table1: network };
}

function lineCategories({ speed, traffic, load }: Equipment): string[] {
  const passenger = speed >= 250 ? "P1" : speed >= 200 ? "P2" : speed >= 120 ? "P4" : "P5";
  const freight = load >= "D" ? "F2" : "F3";
  return { P: [passenger], F: [freight], M: [passenger, freight] }[traffic];
}

/** What the tracks of a line have in common with those of its operational points. */
export function trackFacts(state: string, equipment: Equipment, random: Random): Facts {
  const { network, gauge } = equipment;
  const { status, ec, ei } = verification(state, isTsiVerified(equipment), random);
  return {
    infrastructureStatus: status,
    infrastructureEcDeclaration: ec,
    infrastructureEiDeclaration: ei,
    networkType: network,
    tenClass: tenClassOf(equipment),
    lineType: onlyIf(network !== "off-TEN", network === "TEN HS" ? "I" : isTsiVerified(equipment) ? "IV" : "V"),
    trafficType: equipment.traffic,
    lineCategory: lineCategories(equipment),
    gauging: gauge,
    interoperableGauge: { xml: [], table1: gauge },
    multinationalGauge: { xml: [], table1: gauge === "GC" ? "G2" : NOT_APPLICABLE },
    nationalGauge: { xml: [], table1: gauge === "GC" ? "DE3" : NOT_APPLICABLE },
    trackGauge: equipment.trackGauge,
  };
}

/** The infrastructure subsystem, as far as it is the same all along a line. */
export function infrastructureFacts(state: string, equipment: Equipment, random: Random): Facts {
  const { speed, altitude } = equipment;
  const highSpeed = equipment.network === "TEN HS";
  const carriesFreight = equipment.traffic !== "P" && equipment.trackGauge !== "1000";
  const profile = ["GC", "G2"].includes(equipment.gauge) ? random.pick([400, 400, 410]) : random.pick([351, 364]);
  return {
    ...trackFacts(state, equipment, random),
    temperatureRange: state === "ES" || state === "IT" ? "T3" : "T1",
    severeClimate: altitude >= 1000,
    swapBodyProfile: onlyIf(carriesFreight, `C ${profile}`),
    semiTrailerProfile: onlyIf(carriesFreight, `P ${profile}`),
    cantDeficiency: random.pick(speed >= 160 ? [130, 150] : [100, 110, 130]),
    conicityLimits: highSpeed,
    railInclination: ["BE", "FR", "IT", "ES"].includes(state) ? "1/20" : "1/40",
    ballast: !highSpeed || state !== "DE",
    tsiSwitchCrossing: true,
    crossingWheelDiameter: 330,
    maxDeceleration: random.pick([2.5, 2.5, 2.2]),
    eddyCurrentBrakes: highSpeed ? "allowed" : random.pick(["allowed only for emergency brake", "not allowed"]),
    magneticBrakes: random.chance(state === "DE" ? 0 : 0.5) ? "allowed" : "allowed only for emergency brake",
    flangeLubrication: "allowed",
    flangeLubeForbidden: false,
    habdExist: equipment.network !== "off-TEN",
    habdTsiCompliant: onlyIf(equipment.network !== "off-TEN", true),
    quietRoute: equipment.traffic === "F",
    localRules: false,
  };
}
