/** The things that carry parameters, in the order of Table 1. */
export const ELEMENT_KINDS = [
  "section",
  "section-track",
  "section-tunnel",
  "point",
  "point-track",
  "point-tunnel",
  "platform",
  "siding",
  "siding-tunnel",
] as const;

export type ElementKind = (typeof ELEMENT_KINDS)[number];
