import type { CSSProperties } from "react";
import { lookOf, SHARED_LOOKS } from "@/components/map/looks";
import { OUTCOME_LOOKS } from "@/components/route/outcome-looks";
import type { Tone } from "@/lib/formats/report/tones";
import type { Classed, StripTheme } from "@/lib/retrieval/routes/strip";

const tint = (colour: string, share: number): string => `color-mix(in srgb, ${colour} ${share}%, white)`;

const hatched = (colour: string): CSSProperties => ({
  background: `repeating-linear-gradient(135deg, ${tint(colour, 45)} 0 1.5px, white 1.5px 5px)`,
});

/** Hatching always means unknown, and nothing else is hatched. */
export const UNKNOWN = hatched(SHARED_LOOKS["no-data"].colour);

const band = (colour: string): CSSProperties => ({ background: tint(colour, 25), borderBottom: `3px solid ${colour}` });

export const isUnknown = ({ class: id }: Classed): boolean => Object.hasOwn(SHARED_LOOKS, id);

/** In the colours of the map's theme. */
export const classLook = (theme: StripTheme, value: Classed): CSSProperties =>
  isUnknown(value) ? UNKNOWN : band(lookOf(theme, { class: value.class, lengthMetres: 0 }).colour);

export function outcomeLook(outcome: Tone): CSSProperties {
  const { colour } = OUTCOME_LOOKS[outcome].line;
  // A failure must show however short it is.
  if (outcome === "fail") return { background: colour, color: "white", minWidth: 3, zIndex: 1 };
  return outcome === "unknown" ? { ...hatched(colour), borderBottom: `3px solid ${colour}` } : band(colour);
}
