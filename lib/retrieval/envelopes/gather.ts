/** Groups a scope's places by what they demand. What a section or a point demands is worked out once, for every scope. */
import { perLanguage } from "../../language/language";
import { blockValues } from "../../network/blocks";
import type { PointInForce, SectionInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { platformsInForce, sidingsInForce } from "../../network/point-members";
import type { Values } from "../../network/values";
import { inTurns } from "../turns";
import { NOTHING, together, type Demand } from "./demand";
import type { Requirement, Source } from "./requirement";
import { REQUIREMENTS } from "./requirements/all";
import type { Part, Scope } from "./scope";

export type Place = SectionInForce | PointInForce;

export interface Group {
  readonly demand: Demand;
  /** Metres of line, or a number of elements. Nothing for the tracks within a point. */
  amount: number;
  count: number;
  /** The first few. */
  readonly places: Place[];
}

export const MOST_PLACES = 20;

function demandsOf({ section, tracks }: Part): Demand[] {
  const [{ state }, only] = [section.dataset.release, tracks.length === 1 ? tracks[0] : undefined];
  return REQUIREMENTS.map(({ source }) => {
    if (source.over !== "line") return NOTHING;
    return only ? source.onTrack(only, state) : together(tracks.map((track) => source.onTrack(track, state)));
  });
}

const ofWholeSection = perLanguage(() =>
  onceEach((section: SectionInForce) => demandsOf({ section, tracks: section.tracks })),
);

type ElementsAt = Record<Exclude<Source["over"], "line">, Values[]>;

function elementsAt({ descriptions }: PointInForce): ElementsAt {
  const elements: ElementsAt = { platform: [], siding: [], "point-tunnel": [] };
  for (const point of descriptions) {
    for (const { platform } of platformsInForce(point))
      elements.platform.push(blockValues("platform", platform.statements));
    for (const siding of sidingsInForce(point)) elements.siding.push(blockValues("siding", siding.statements));
    for (const { tunnels } of point.tracks) for (const { values } of tunnels) elements["point-tunnel"].push(values);
  }
  return elements;
}

const AT_POINTS = REQUIREMENTS.flatMap(({ source }, index) =>
  source.over !== "line" || source.atPoint ? { source, index } : [],
);

interface Asked {
  /** Of the requirement. */
  readonly index: number;
  readonly demand: Demand;
  readonly amount: number;
}

function demandsAt(point: PointInForce): Asked[] {
  const elements = elementsAt(point);
  const asked: Asked[] = [];
  for (const { source, index } of AT_POINTS) {
    if (source.over === "line") {
      const demand = source.atPoint?.(point) ?? NOTHING;
      if (demand !== NOTHING) asked.push({ index, demand, amount: 0 });
    } else
      for (const values of elements[source.over]) asked.push({ index, demand: source.onElement(values), amount: 1 });
  }
  return asked;
}

const ofPoint = perLanguage(() => onceEach(demandsAt));

export async function gather({ parts, points }: Scope): Promise<Map<Requirement, Group[]>> {
  const groups = REQUIREMENTS.map(() => new Map<Demand, Group>());
  function add(index: number, demand: Demand, amount: number, place: Place): void {
    const group = groups[index]?.get(demand) ?? { demand, amount: 0, count: 0, places: [] };
    if (group.count === 0) groups[index]?.set(demand, group);
    group.amount += amount;
    group.count++;
    if (group.places.length < MOST_PLACES && group.places.at(-1) !== place) group.places.push(place);
  }

  const alongLine = REQUIREMENTS.flatMap(({ source }, index) => (source.over === "line" ? index : []));
  await inTurns(parts, (part) => {
    const { section, tracks } = part;
    if (section.link) return;
    const demands = tracks.length === section.tracks.length ? ofWholeSection()(section) : demandsOf(part);
    for (const index of alongLine) add(index, demands[index] ?? NOTHING, section.lengthMetres, section);
  });
  await inTurns(points, (point) => {
    for (const { index, demand, amount } of ofPoint()(point)) add(index, demand, amount, point);
  });
  return new Map(REQUIREMENTS.map((requirement, index) => [requirement, [...(groups[index]?.values() ?? [])]]));
}
