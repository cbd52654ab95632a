import type { StatedElement } from "../../crosswalk/stated-element";
import type { IsoDate } from "../../network/validity";
import type { Flaw } from "../flaw";

/** Looks at one element and what lies beneath it. */
export type ElementRule = (
  stated: StatedElement,
  dataset: { readonly state: string; readonly today: IsoDate },
) => readonly Flaw[];
