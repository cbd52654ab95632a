/** How an element stands with one obligation. The import's report and the monitoring both ask here, and so agree. */
import type { Parameter } from "../catalogue/catalogue";
import { answerTo, xmlCanCarry } from "../crosswalk/derive";
import type { StatedElement } from "../crosswalk/stated-element";
import type { AnyElement } from "../network/elements";
import { isLink } from "../network/sections";
import { metresBetween } from "./distance";
import { gapIn, type Circumstances, type GapRule } from "./obligations";

export type Standing = "met" | "beyond-xml" | GapRule;

/** Of a parameter that is required. Null for one that is given although the XML has no place for it. */
export function standingOf(stated: StatedElement, parameter: Parameter): Standing | null {
  const gap = gapIn(answerTo(parameter, stated), parameter);
  return xmlCanCarry(parameter, stated) ? (gap ?? "met") : gap && "beyond-xml";
}

function portalsApartMetres(element: AnyElement): number | undefined {
  if (element.kind !== "section-tunnel") return undefined;
  const alongLine = Math.round(Math.abs(element.end.kilometre - element.start.kilometre) * 1000);
  // Portals at one and the same spot are a placeholder.
  return Math.max(alongLine, metresBetween(element.start, element.end)) || undefined;
}

export function circumstancesOf({ element, root, values }: StatedElement): Circumstances {
  return { values, onLink: root.kind === "section" && isLink(root), portalsApartMetres: portalsApartMetres(element) };
}
