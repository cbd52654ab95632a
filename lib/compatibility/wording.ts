/** How a result shows its two values. Every fixed word in them is here; all others are the catalogue's labels. */

export const WORDS = {
  none: "none",
  other: "other",
  notElectrified: "not electrified",
  etcsLevel: (level: number): string => `ETCS level ${level}`,
  etcsVersion: (version: string): string => `ETCS version ${version}`,
} as const;

export const UNITS = ["m", "mm", "mm/m", "km/h", "m/s²", "A", "N", "t", "Ω", "g", "%"] as const;

export type Unit = (typeof UNITS)[number];

export const quantity = (figure: number | string, unit: Unit): string => `${figure} ${unit}`;

export const inWords = (labels: readonly (string | number)[]): string =>
  labels.length > 0 ? labels.join(", ") : WORDS.none;

export const quantities = (figures: readonly (number | string)[], unit: Unit): string =>
  inWords(figures.map((figure) => quantity(figure, unit)));
