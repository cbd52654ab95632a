/** What the register says for one rule at one place. */
import type { ParameterKey } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { ruleById } from "../../compatibility/rule-book";
import { blockValues } from "../../network/blocks";
import { childrenOf, type AnyElement } from "../../network/elements";
import type { Entry } from "../../network/entries";
import type { PointInForce, TrackInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { Values } from "../../network/values";

/** A section's track, or a point with all that is in it. */
export type Site = TrackInForce | PointInForce;

export interface Holder {
  readonly kind: ElementKind;
  readonly values: Values;
}

export const withAllBeneath = (element: AnyElement): AnyElement[] => [
  element,
  ...childrenOf(element).flatMap(withAllBeneath),
];

const elementsAt = ({ descriptions }: PointInForce): AnyElement[] =>
  descriptions.flatMap(({ stated }) => withAllBeneath(stated));

/** The elements that hold a site's values. */
export const holdersAt = onceEach((site: Site): readonly Holder[] => {
  if ("descriptions" in site)
    return elementsAt(site).map(({ kind, statements }) => ({ kind, values: blockValues(kind, statements) }));
  return [
    { kind: "section-track", values: Values.join(Object.values(site.values)) },
    ...site.tunnels.map(({ values }): Holder => ({ kind: "section-tunnel", values })),
  ];
});

export const parametersOfRule = (rule: string): readonly ParameterKey[] => ruleById(rule)?.parameters ?? [];

/** Documents that say the same wherever they are named. */
export const GENERAL_DOCUMENTS: readonly ParameterKey[] = [
  "eddyCurrentBrakeDocument",
  "magneticBrakeDocument",
  "brakePerfDocRef",
  "tcCheckDocRef",
  "powerConsumptionDocument",
  "mtuPositionDocument",
];

/** Documents that describe particular places, though one file may serve a whole network. */
const LOCAL_DOCUMENTS: readonly ParameterKey[] = [
  "structureCheckDocRef",
  "gaugeCheckDocRef",
  "localRulesDocument",
  "tunnelDocRef",
];

const LOCATIONS: readonly ParameterKey[] = ["structureCheckLoc", "gaugeCheckLoc"];

export const DOCUMENTS = [...GENERAL_DOCUMENTS, ...LOCAL_DOCUMENTS];
export const LOCAL_POINTERS = [...LOCAL_DOCUMENTS, ...LOCATIONS];
export const POINTERS = [...DOCUMENTS, ...LOCATIONS];

/** Those of the rule's parameters that are among the keys, and that have a usable value here. */
export const givenAt = (site: Site, rule: string, keys: readonly ParameterKey[]): Entry[] =>
  parametersOfRule(rule)
    .filter((key) => keys.includes(key))
    .flatMap((key) => holdersAt(site).flatMap(({ values }) => values.entries(key)))
    .filter(({ datum }) => datum !== null);
