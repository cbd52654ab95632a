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

export const PARENT_KINDS: Readonly<Record<ElementKind, ElementKind | null>> = {
  section: null,
  "section-track": "section",
  "section-tunnel": "section-track",
  point: null,
  "point-track": "point",
  "point-tunnel": "point-track",
  platform: "point-track",
  siding: "point",
  "siding-tunnel": "siding",
};
