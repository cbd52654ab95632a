import type { DatasetInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { sectionEnds } from "../../validation/rules/section-ends";
import { pointsOf } from "../elements/description";
import { countSection, type CountedElement } from "./counted";
import { placeOf } from "./places";
import { partsIn, type Scope } from "./scope";

/** A length that the import flags as given in metres. It is counted as stated all the same. */
export interface ImplausibleLength {
  readonly section: string;
  readonly name: string;
  readonly state: string;
  readonly statedMetres: number;
  readonly likelyMetres: number;
}

/** The rule flags no section this short, which spares most of them the check. */
const NEVER_FLAGGED_METRES = 5000;

const FLAGGED = new WeakMap<DatasetInForce, readonly CountedElement[]>();

function flaggedIn(snapshot: Snapshot, dataset: DatasetInForce): readonly CountedElement[] {
  const pointById = pointsOf(snapshot, dataset);
  const flagged =
    FLAGGED.get(dataset) ??
    dataset.sections
      .filter(
        ({ lengthMetres, stated }) =>
          lengthMetres > NEVER_FLAGGED_METRES &&
          sectionEnds(stated, dataset.release.state, pointById).some(({ rule }) => rule === "length-in-metres"),
      )
      .flatMap(countSection);
  FLAGGED.set(dataset, flagged);
  return flagged;
}

export function implausibleLengths(
  snapshot: Snapshot,
  datasets: readonly DatasetInForce[],
  scope: Scope,
): ImplausibleLength[] {
  return datasets
    .flatMap((dataset) => flaggedIn(snapshot, dataset))
    .filter((element) => partsIn(element, scope))
    .map(({ place, metres }) => {
      const { id, name, state } = placeOf(snapshot, place);
      return { section: id, name, state, statedMetres: metres, likelyMetres: Math.round(metres / 1000) };
    })
    .sort((a, b) => b.statedMetres - a.statedMetres);
}
