import { words } from "../../../language/words";
import type { End, Place } from "../places";

export interface PlaceInWords {
  /** The kilometres of the route. */
  readonly kilometres: string;
  readonly points: string;
  /** The line, its kilometres and the track, as far as they are known. */
  readonly line: string;
}

/** To the 100 m that a driver reads from the posts. */
export function routeKilometres(fromMetres: number, toMetres: number): string {
  const [from, to] = [Math.round(fromMetres / 100) / 10, Math.round(toMetres / 100) / 10];
  return from === to ? words("briefing.place.kilometre", { from }) : words("briefing.place.kilometres", { from, to });
}

function onLine({ line, lineKilometre: from }: End, to: number | null): string {
  if (from === null || to === null) return words("briefing.place.line", { line });
  return words(`briefing.place.${from === to ? "lineAt" : "lineBetween"}`, { line, from, to });
}

function lineWords({ from, to }: Place): string {
  if (from.line !== to.line)
    return words("briefing.place.lines", { from: onLine(from, from.lineKilometre), to: onLine(to, to.lineKilometre) });
  const line = onLine(from, to.lineKilometre);
  return from.track && from.track === to.track ? words("briefing.place.track", { line, track: from.track }) : line;
}

export const placeWords = (place: Place): PlaceInWords => ({
  kilometres: routeKilometres(place.from.metres, place.to.metres),
  points: words(`briefing.place.${place.precision}`, { from: place.from.point.name, to: place.to.point.name }),
  line: lineWords(place),
});
