/** What changes between two sections in a way that a train, or the installation at the boundary, must provide for. */
import type { Listed } from "../../compatibility/offers";
import { otherReadings } from "../../compatibility/other-readings";
import type { TrackBlocks } from "../../network/blocks";
import type { SectionInForce, TrackInForce } from "../../network/in-force";
import type { Values } from "../../network/values";
import * as equipment from "./equipment";
import { GSM_R, NOT_ELECTRIFIED, type Equipment } from "./equipment";
import { mayHaveWire, wireRangeOf } from "./wire-heights";

export const SUBJECTS = [
  "energy",
  "pantograph",
  "wireHeight",
  "protection",
  "radio",
  "trackGauge",
  "loadingGauge",
  "load",
] as const;

export type Subject = (typeof SUBJECTS)[number];

export type TransitionKind =
  /** The two sides have nothing in common. */
  | "change"
  /** They differ, and have something in common. */
  | "overlap"
  /** They differ. A list is incomplete, so they may have something in common all the same. */
  | "open"
  /** One side has no system at all. */
  | "end"
  /** One side's gauge or category contains the other's. */
  | "smallerHere"
  | "smallerThere"
  /** GSM-R on both sides of a border. */
  | "network";

export interface Transition {
  readonly subject: Subject;
  readonly kind: TransitionKind;
  /** Over all tracks of each side. For the wire, its lowest and its highest height in metres. */
  readonly here: Listed;
  readonly there: Listed;
}

/** A section in force, or a planned one, which is in no dataset yet. */
export type Side = Pick<SectionInForce, "tracks"> & Partial<Pick<SectionInForce, "dataset">>;

type Finding = Transition | "none" | "cannot-be-compared";
type Reader = (values: Values) => Equipment;

function onTracks(tracks: readonly TrackInForce[], block: keyof TrackBlocks<Values>, read: Reader): Equipment {
  const all = tracks.flatMap(({ values: { [block]: values } }) => {
    const { rivals, alongTrack } = otherReadings(values);
    const byCode = read(values);
    // Where a label contradicts its code, neither is believed.
    const disputed = rivals.some((rival) => read(rival).labels.join() !== byCode.labels.join());
    return [disputed ? { labels: [], complete: false, lacks: () => false } : byCode, ...alongTrack.map(read)];
  });
  return {
    labels: [...new Set(all.flatMap(({ labels }) => labels))].sort(),
    complete: all.length > 0 && all.every(({ complete }) => complete),
    lacks: (label) => all.length > 0 && all.every(({ lacks }) => lacks(label)),
  };
}

const hasNothing = ({ labels, complete }: Listed): boolean =>
  complete && labels.every((label) => label === NOT_ELECTRIFIED);

function kindOf(here: Equipment, there: Equipment): TransitionKind | null {
  const [ends, begins] = [here.labels.some(there.lacks), there.labels.some(here.lacks)];
  if (!ends && !begins) return null;
  if (hasNothing(here) || hasNothing(there)) return "end";
  if (here.labels.some((label) => there.labels.includes(label))) return "overlap";
  if (!here.complete || !there.complete) return "open";
  return ends && begins ? "change" : ends ? "smallerThere" : "smallerHere";
}

const listOf = ({ labels, complete }: Listed): Listed => ({ labels, complete });

function compare(
  subject: Subject,
  sides: readonly [Side, Side],
  block: keyof TrackBlocks<Values>,
  read: Reader,
): Finding {
  const [here, there] = [onTracks(sides[0].tracks, block, read), onTracks(sides[1].tracks, block, read)];
  const states = new Set(sides.flatMap(({ dataset }) => dataset?.release.state ?? []));
  const roams = states.size > 1 && here.labels.includes(GSM_R) && there.labels.includes(GSM_R);
  const kind = roams ? "network" : kindOf(here, there);
  // A head that both sides accept needs no transition, whatever else they accept.
  if (subject === "pantograph" && here.labels.some((head) => there.labels.includes(head))) return "none";
  if (kind) return { subject, kind, here: listOf(here), there: listOf(there) };
  return here.complete && there.complete ? "none" : "cannot-be-compared";
}

function compareWires([{ tracks: ours }, { tracks: theirs }]: readonly [Side, Side]): Finding {
  const [here, there] = [wireRangeOf(ours), wireRangeOf(theirs)];
  if (!here || !there) return "cannot-be-compared";
  if (here.join() === there.join()) return "none";
  const kind = here[1] < there[0] || there[1] < here[0] ? "change" : "overlap";
  const listed = (range: readonly number[]): Listed => ({ labels: range.map(String), complete: true });
  return { subject: "wireHeight", kind, here: listed(here), there: listed(there) };
}

function findingsBetween(here: Side, there: Side): Record<Subject, Finding> {
  const sides = [here, there] as const;
  const wired = [{ tracks: here.tracks.filter(mayHaveWire) }, { tracks: there.tracks.filter(mayHaveWire) }] as const;
  const withoutWire = sides.some(({ tracks }) => tracks.length > 0 && !tracks.some(mayHaveWire));
  return {
    energy: compare("energy", sides, "energy", equipment.energyOf),
    pantograph: withoutWire ? "none" : compare("pantograph", wired, "energy", equipment.headsOf),
    wireHeight: withoutWire ? "none" : compareWires(wired),
    protection: compare("protection", sides, "controlCommand", equipment.protectionOf),
    radio: compare("radio", sides, "controlCommand", equipment.radioOf),
    trackGauge: compare("trackGauge", sides, "infrastructure", equipment.trackGaugesOf),
    loadingGauge: compare("loadingGauge", sides, "infrastructure", equipment.loadingGaugesOf),
    load: compare("load", sides, "infrastructure", equipment.lineCategoriesOf),
  };
}

/** Only what the data proves. An empty list does not say that nothing changes: see `uncomparedBetween`. */
export const transitionsBetween = (here: Side, there: Side): Transition[] =>
  Object.values(findingsBetween(here, there)).filter((finding) => typeof finding === "object");

/** The subjects on which a value is missing on either side, so that a transition can be neither found nor ruled out. */
export function uncomparedBetween(here: Side, there: Side): Subject[] {
  const findings = findingsBetween(here, there);
  return SUBJECTS.filter((subject) => findings[subject] === "cannot-be-compared");
}
