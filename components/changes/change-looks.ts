import { BASE, type Look } from "@/components/map/looks";
import type { Status } from "@/lib/comparison/changes";

export interface ChangeLook extends Look {
  /** The sign of a point, as an SVG path around the origin. */
  readonly sign: string;
}

/** The one source for the map and its legend. Each differs in pattern and sign as well as in colour. */
export const CHANGE_LOOKS: Readonly<Record<Status, ChangeLook>> = {
  removed: {
    colour: "#b3261e",
    weight: 3.5,
    dash: [1.5, 1.2],
    sign: "M-6-4l2-2 4 4 4-4 2 2-4 4 4 4-2 2-4-4-4 4-2-2 4-4z",
  },
  restricted: { colour: "#e69f00", weight: 3, casing: BASE.ink, sign: "M0-6l6 11h-12z" },
  added: { colour: "#00805e", weight: 5, sign: "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z" },
  changed: { colour: "#0072b2", weight: 2, sign: "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0" },
  redated: { colour: "#6b7785", weight: 2, dash: [1, 1.5], sign: "M-2.5-2.5h5v5h-5z" },
};
