import { operationalPointTypes } from "../catalogue/lists/general";
import type { OperationalPoint, Platform, PointTrack, Siding, Statement } from "../network/elements";
import { ALWAYS } from "../network/validity";
import { verification } from "./declarations";
import { coded, NOT_APPLICABLE, statementsOf, type Facts } from "./facts";
import { tenClassOf, trackFacts } from "./infrastructure-facts";
import type { Setting, Stop } from "./layout";
import { isTsiVerified, type Equipment } from "./plan";
import { Random } from "./random";
import { tunnelFacts } from "./tunnels";

const VILLAGE_TYPES = ["passenger stop", "passenger stop", "passenger stop", "small station", "freight terminal"];

/** Where an element stands, and on which line's equipment it is modelled. */
interface Site {
  readonly setting: Setting;
  readonly equipment: Equipment;
  readonly random: Random;
}

export function pointAt(setting: Setting, stop: Stop): OperationalPoint {
  const type = typeOf(stop, new Random(setting.seed, "point", stop.id));
  const lines = stop.calls.flatMap(({ line }) => (line.grade === "link" ? [] : [line]));
  const sites = (purpose: string, perLine: number): Site[] =>
    lines.flatMap(({ name, equipment }) =>
      Array.from({ length: perLine }, (_, index) => ({
        setting,
        equipment,
        random: new Random(setting.seed, purpose, stop.id, name, index),
      })),
    );
  const forPassengers = type.endsWith("station") || type === "passenger stop";
  const hasSidings = type === "station" || type === "freight terminal";
  // Where three lines meet in a town, each comes in under the streets.
  const underground = stop.role === "town" && lines.length >= 3;
  return {
    kind: "point",
    validity: ALWAYS,
    id: stop.id,
    name: stop.name,
    type: coded(operationalPointTypes, type),
    position: stop.position,
    railwayLocations: stop.calls.map(({ line, kilometre }) => ({ line: line.name, kilometre })),
    statements: pointStatements(setting, stop),
    tracks: sites("track", type === "station" ? 2 : 1).map((site, index) =>
      pointTrack(site, String(index + 1), forPassengers, underground && index % 2 === 0),
    ),
    sidings: sites("siding", hasSidings ? 1 : 0).map((site, index) => siding(site, `S${index + 1}`, underground)),
  };
}

function typeOf({ role, calls }: Stop, random: Random): string {
  if (role === "border") return "border point";
  if (role === "town") return "station";
  return calls.length > 1 || calls[0]?.line.grade === "highSpeed" ? "junction" : random.pick(VILLAGE_TYPES);
}

/** Counted down from the top of the range, and the border points' up from its foot. */
export const primaryCodeOf = ({ role, serial }: Stop): string =>
  String(role === "border" ? serial : 99_999 - (serial % 99_900)).padStart(5, "0");

function pointStatements({ state, vocabulary }: Setting, stop: Stop): Statement[] {
  const [code, { calls }] = [primaryCodeOf(stop), stop];
  const trackGauges = [...new Set(calls.map(({ line }) => line.equipment.trackGauge))].sort();
  return statementsOf("point", vocabulary, {
    tafCode: { xml: `${state.code}${code}`, table1: `${state.code}${code.padStart(14, "0")}` },
    gaugeChangeover: trackGauges.length > 1 ? `Gauge changer, ${trackGauges.join(" and ")} mm` : NOT_APPLICABLE,
  });
}

/** The fields that all elements within a point have. */
function part<Kind extends "point-track" | "point-tunnel" | "platform" | "siding" | "siding-tunnel">(
  kind: Kind,
  { setting, equipment }: Site,
  id: string,
  facts: Facts,
): Omit<Platform, "kind"> & { readonly kind: Kind } {
  return {
    kind,
    validity: ALWAYS,
    manager: equipment.manager,
    id,
    statements: statementsOf(kind, setting.vocabulary, facts),
  };
}

const shortTunnel = ({ setting, equipment, random }: Site): Facts =>
  tunnelFacts(setting.state.code, equipment, random.whole(15, 90) * 10, random);

function pointTrack(site: Site, id: string, forPassengers: boolean, underground: boolean): PointTrack {
  const { setting, equipment, random } = site;
  return {
    ...part("point-track", site, id, trackFacts(setting.state.code, equipment, random)),
    platforms: forPassengers && equipment.traffic !== "F" ? [platform(site, id)] : [],
    tunnels: underground ? [part("point-tunnel", site, `City tunnel ${id}`, shortTunnel(site))] : [],
  };
}

function platform(site: Site, id: string): Platform {
  const { setting, equipment, random } = site;
  const { status, ec, ei } = verification(setting.state.code, isTsiVerified(equipment), random);
  const length = equipment.network === "off-TEN" ? random.whole(24, 50) * 5 : random.whole(81, 90) * 5;
  const boardingAids = random.chance(0.6);
  const startingAids = random.chance(0.5);
  return part("platform", site, id, {
    infrastructureStatus: status,
    platformEcDeclaration: ec,
    platformEiDeclaration: ei,
    platformClass: tenClassOf(equipment),
    platformPrmCompliant: isTsiVerified(equipment),
    platformLength: length,
    platformHeight: equipment.platformHeight,
    trainStartingFacilities: startingAids ? "Mirrors and monitors" : "None",
    assistanceStartingTrain: startingAids,
    boardingAids,
    boardingAidRange: boardingAids ? 600 : 0,
  });
}

function siding(site: Site, id: string, underground: boolean): Siding {
  const { setting, equipment, random } = site;
  const { status, ec, ei } = verification(setting.state.code, isTsiVerified(equipment), random);
  const verticalRadius = random.pick([600, 900]);
  const facts: Facts = {
    infrastructureStatus: status,
    infrastructureEcDeclaration: ec,
    infrastructureEiDeclaration: ei,
    sidingClass: tenClassOf(equipment),
    sidingLength: random.whole(30, 78) * 10,
    stablingGradient: random.whole(0, 25) / 10,
    sidingMinHorizontalRadius: random.pick([150, 190, 300]),
    minVerticalRadius: { xml: `${verticalRadius}+900`, table1: verticalRadius },
    toiletDischarge: random.chance(0.4),
    externalCleaning: random.chance(0.2),
    waterRestocking: random.chance(0.5),
    refuelling: random.chance(equipment.energy ? 0.1 : 0.7),
    sandRestocking: random.chance(0.3),
    electricShoreSupply: random.chance(0.6),
  };
  return {
    ...part("siding", site, id, facts),
    tunnels: underground ? [part("siding-tunnel", site, `Covered siding ${id}`, shortTunnel(site))] : [],
  };
}
