import { parseDecimal } from "../catalogue/datum";
import type { Position, SectionTrack, SectionTunnel, Statement } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { runningDirection } from "../network/sections";

/** One of the two parts of a section, by the line's kilometres. */
export interface Half {
  readonly start: number;
  readonly end: number;
  /** Where the section is cut: its start or its end. */
  readonly cut: number;
  /** The far end of the other part. */
  readonly beyond: number;
  readonly position: Position;
}

const isLower = ({ cut, beyond }: Half): boolean => cut < beyond;
const isOnSide = (half: Half, kilometre: number): boolean =>
  isLower(half) ? kilometre < half.cut : kilometre > half.cut;

/** Only what surely lies in the other part is left out, so that a misplaced restriction stays in both. */
const isInOther = ({ cut, beyond }: Half, kilometre: number): boolean =>
  kilometre !== cut && kilometre >= Math.min(cut, beyond) && kilometre <= Math.max(cut, beyond);

function tunnelIn(half: Half, tunnel: SectionTunnel): SectionTunnel[] {
  const [from, to] = [tunnel.start.kilometre, tunnel.end.kilometre];
  if (from === to) return [tunnel];
  if (!isOnSide(half, from) && !isOnSide(half, to)) return isInOther(half, from) || isInOther(half, to) ? [] : [tunnel];
  if ((from - half.cut) * (to - half.cut) >= 0) return [tunnel];

  const portal = { ...half.position, kilometre: half.cut };
  const firstShare = (half.cut - from) / (to - from);
  const keepsStart = isOnSide(half, from);
  const statements = tunnel.statements.flatMap((statement) => {
    const { parameter, datum } = entryOf(tunnel.kind, statement);
    if (parameter?.key === (keepsStart ? "tunnelEnd" : "tunnelStart")) return [];
    if (parameter?.key !== "tunnelLength" || datum?.kind !== "number") return statement;
    const first = Math.round(datum.number * firstShare);
    return { ...statement, value: String(Math.max(1, keepsStart ? first : Math.round(datum.number - first))) };
  });
  // The parts of a tunnel add up by its id. Without one, each part keeps the whole length.
  return [{ ...tunnel, ...(keepsStart ? { end: portal } : { start: portal }), ...(tunnel.id && { statements }) }];
}

const stepOf = ({ datum }: Entry): { gradient: number; kilometre: number } | null => {
  const step = datum?.kind === "gradients" ? datum.steps[0] : undefined;
  return step && step.kilometre !== null ? { gradient: step.millimetresPerMetre, kilometre: step.kilometre } : null;
};

/** The XML's steps each hold from their kilometre upwards. */
function stepIn(half: Half, entry: Entry, all: readonly Entry[]): Statement[] {
  const { statement } = entry;
  const step = stepOf(entry);
  if (!step) return [statement];
  const kilometres = all.flatMap((other) => stepOf(other)?.kilometre ?? []);
  if (isLower(half)) {
    if (step.kilometre < half.cut) return [statement];
    return step.kilometre === Math.min(...kilometres) ? [{ id: statement.id, applicable: "NYA" }] : [];
  }
  if (step.kilometre >= half.cut) return [statement];
  const reachesCut = step.kilometre === Math.max(...kilometres.filter((kilometre) => kilometre <= half.cut));
  const gradient = `${step.gradient < 0 ? "" : "+"}${step.gradient.toFixed(1)}`;
  return reachesCut ? [{ ...statement, value: `${gradient}(${half.cut.toFixed(3)})` }] : [];
}

/** Table 1's chain follows the normal running direction: gradient, (place), gradient and so on. */
function chainIn(half: Half, track: SectionTrack, chain: string): string {
  const pieces = chain.split(/(\([^()]*\))/).map((piece) => piece.trim());
  const rising = half.end > half.start !== (runningDirection(track) === "backward");
  const places = pieces
    .filter((_, index) => index % 2 === 1)
    .map((place) => Number.parseFloat(place.slice(1).replace(",", ".")));
  const before = places.filter((place) => (rising ? place < half.cut : place > half.cut)).length;
  const onCut = places.filter((place) => place === half.cut).length;
  return (rising === isLower(half) ? pieces.slice(0, 2 * before + 1) : pieces.slice(2 * (before + onCut))).join(" ");
}

function placesIn(half: Half, statement: Statement): Statement {
  const { locationPoints: all, ...bare } = statement;
  if (!all) return statement;
  const locationPoints = all.filter(({ kilometre }) => !isInOther(half, parseDecimal(kilometre.trim()) ?? NaN));
  return locationPoints.length > 0 ? { ...bare, locationPoints } : bare;
}

/** A track's gradients, tunnels and located values in one part. With no kilometres to go by, gradients are left open. */
export function trackIn(half: Half | null, track: SectionTrack): SectionTrack {
  const entries = track.statements.map((statement) => entryOf(track.kind, statement));
  const gradients = entries.filter(({ datum }) => datum?.kind === "gradients");
  const statements = entries.flatMap((entry) => {
    const { statement, datum, vocabulary } = entry;
    if (datum?.kind !== "gradients") return half ? placesIn(half, statement) : statement;
    if (datum.steps.every(({ kilometre }) => kilometre === null)) return statement;
    if (!half) return entry === gradients[0] ? { id: statement.id, applicable: "NYA" } : [];
    return vocabulary === "xml"
      ? stepIn(half, entry, gradients)
      : { ...statement, value: chainIn(half, track, statement.value ?? "") };
  });
  return {
    ...track,
    statements,
    tunnels: half ? track.tunnels.flatMap((tunnel) => tunnelIn(half, tunnel)) : track.tunnels,
  };
}
