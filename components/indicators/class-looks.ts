/** The one source of the indicators' colours: cool for what counts, warm for what does not, and stripes for unknown. */
import type { CSSProperties } from "react";
import type { ClassId, Indicator } from "@/lib/retrieval/indicators/catalogue";

export interface ClassLook {
  readonly colour: string;
  /** Striped in a bar, and broken on a map. */
  readonly broken: boolean;
}

const COOL = ["#14306b", "#2f7fd0", "#0b8a66", "#8ccbf0", "#6fd0b0", "#0d5c63", "#5b6fa8"];
/** From the last class backwards, so that the plainest "no" is always the palest. */
const WARM = ["#dcc69c", "#e69f00", "#c8500a", "#7a3410", "#cc79a7", "#882255"];
const OPEN = ["#6941a5", "#b5489b"];
const NO_DATA = "#7d8894";

export function lookOf({ yes, no, open = [] }: Indicator, id: ClassId): ClassLook {
  const solid = COOL[yes.indexOf(id)] ?? WARM[no.toReversed().indexOf(id)];
  if (solid) return { colour: solid, broken: false };
  if (id === "not-applicable") return { colour: "#b4bdc7", broken: false };
  return { colour: OPEN[open.indexOf(id)] ?? (id === "disputed" ? "#17212b" : NO_DATA), broken: true };
}

export const fillOf = ({ colour, broken }: ClassLook): CSSProperties => ({
  background: broken ? `repeating-linear-gradient(135deg, ${colour} 0 1.5px, #fff 1.5px 4px)` : colour,
  printColorAdjust: "exact",
});
