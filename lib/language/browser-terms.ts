/** The browser gets only the terms that its components show. */
import { operationalPointTypes } from "../catalogue/lists/general";
import * as trainChoices from "../compatibility/choices";
import { currentLanguage, perLanguage, type Messages, type Translation } from "./language";

type Terms = Translation["terms"];

/** The search for a place is on every page. */
const POINT_TYPES = operationalPointTypes.codes.map(({ label }) => label);

const only = (wanted: readonly unknown[]): (() => Terms) =>
  perLanguage(({ terms }) => Object.fromEntries(Object.entries(terms).filter(([english]) => wanted.includes(english))));

const ofPlaces = only(POINT_TYPES);
const ofTrains = only([...POINT_TYPES, ...Object.values(trainChoices).flat()]);

export function termsBeside(namespaces: readonly (keyof Messages)[]): Terms {
  if (namespaces.includes("editing")) return currentLanguage().terms;
  return namespaces.includes("train") ? ofTrains() : ofPlaces();
}
