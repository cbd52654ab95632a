import type { Position } from "../network/elements";
import { ALWAYS } from "../network/validity";
import { along, kilometresBetween } from "./geometry";
import { lay, stopId, type Line, type Setting, type Span, type Stop } from "./layout";
import { equipmentOf, type Equipment } from "./plan";
import { Random } from "./random";

const SYLLABLES = [
  "Al",
  "Bel",
  "Bor",
  "Dal",
  "El",
  "Fal",
  "Gar",
  "Hal",
  "Kor",
  "Lin",
  "Mar",
  "Nor",
  "Ros",
  "Tal",
  "Vel",
];
const JOINTS = ["", "en", "er", "am", "in", "ol", "ed", "ar", "is", "un", "ent", "ald"];

/** The stretch of a planned line between two real places. */
export interface Leg {
  readonly line: Line;
  readonly from: Stop;
  readonly to: Stop;
  /** How many points to invent on it and around it, and the serial number of the first. */
  readonly villages: number;
  readonly firstSerial: number;
}

/**
 * A leg with its invented villages and branch lines. Only one district is in memory at a time.
 * Branches head for a place between real towns of the state, which keeps nearly all of them on its land.
 */
export class District {
  readonly villages: Stop[] = [];
  readonly spans: Span[] = [];
  private readonly random: Random;

  constructor(
    private readonly setting: Setting,
    private readonly leg: Leg,
    towns: readonly Stop[],
  ) {
    const { line, from, to } = leg;
    this.random = new Random(setting.seed, "district", line.name, from.id);
    const room = Math.floor(kilometresBetween(from.position, to.position) / (line.grade === "highSpeed" ? 20 : 4));
    const onLeg = Math.min(leg.villages, Math.max(1, Math.min(room, Math.ceil(leg.villages * 0.6))));
    this.spans.push(...lay(line, [from, ...this.found(from.position, to.position, onLeg, 0.05), to]));
    if (this.villages.length === leg.villages) return;

    const middle = along(from.position, to.position, 0.5);
    const distance = (town: Stop): number => kilometresBetween(middle, town.position);
    const nearby = towns.toSorted((a, b) => distance(a) - distance(b)).slice(0, 6);
    while (this.villages.length < leg.villages) this.addBranch(nearby);
  }

  private addBranch(nearby: readonly Stop[]): void {
    const { random, leg } = this;
    const junction = random.pick(this.villages);
    const town = random.pick(nearby);
    const goal = along(town.position, random.pick(nearby).position, random.between(0, 1));
    const terminus = random.chance(0.15) ? town : random.chance(0.4) ? this.nearestVillage(goal) : junction;
    const end = terminus === junction ? goal : terminus.position;

    const reach = kilometresBetween(junction.position, end);
    const wanted = Math.max(1, Math.round(reach / random.between(2.5, 6)));
    const count = Math.min(wanted, leg.villages - this.villages.length);
    const line = this.branchLine(leg.firstSerial + this.villages.length);
    const villages = this.found(junction.position, along(junction.position, end, count / wanted), count, 0.18);
    const joins = terminus !== junction && count === wanted;
    this.spans.push(...lay(line, [junction, ...villages, ...(joins ? [terminus] : [])]));
  }

  private nearestVillage(place: Position): Stop {
    const distance = (stop: Stop): number => kilometresBetween(place, stop.position);
    return this.villages.reduce((best, village) => (distance(village) < distance(best) ? village : best));
  }

  /** Founds villages at uneven steps along a curve, strictly between its ends. */
  private found(from: Position, to: Position, count: number, greatestBend: number): Stop[] {
    const { random, leg, setting } = this;
    const bend = random.between(-greatestBend, greatestBend);
    const sway = random.between(-greatestBend, greatestBend) / 2;
    return Array.from({ length: count }, (_, index) => {
      const share = (index + 1 + random.between(-0.25, 0.25)) / (count + 1);
      const serial = leg.firstSerial + this.villages.length;
      const village: Stop = {
        id: stopId(setting.state.code, serial),
        serial,
        name: [SYLLABLES, JOINTS, JOINTS, setting.state.nameEndings].map((parts) => random.pick(parts)).join(""),
        role: "village",
        position: along(from, to, share, bend * Math.sin(Math.PI * share) + sway * Math.sin(2 * Math.PI * share)),
        calls: [],
      };
      this.villages.push(village);
      return village;
    });
  }

  private branchLine(serial: number): Line {
    const { random } = this;
    const grade = random.pick(["main", "secondary", "secondary", "branch", "branch"] as const);
    const usual = equipmentOf(this.setting.state, { grade, towns: [] });
    const equipment: Equipment = {
      ...usual,
      speed: usual.speed - random.pick([0, 0, 10, 20, 40]),
      load: random.pick([usual.load, usual.load, "D4", "D3", "C4", "C2", ...(grade === "branch" ? ["B2"] : [])]),
      gauge: random.chance(0.8) ? usual.gauge : random.pick(["GA", "GB", "GC"]),
      etcs: usual.etcs ?? (grade === "main" && random.chance(0.4) ? random.pick(["1", "2"] as const) : null),
      trackGauge: this.leg.line.equipment.trackGauge,
      altitude: this.leg.line.equipment.altitude,
    };
    return {
      name: `Demo ${this.setting.state.code} B${serial}`,
      grade,
      equipment,
      versions: [{ validity: ALWAYS, equipment }],
    };
  }
}
