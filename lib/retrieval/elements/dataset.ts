import { compareNames } from "../../language/local";
import { childrenOf, type AnyElement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce } from "../../network/in-force";
import type { Release } from "../../network/release";
import type { Snapshot } from "../../snapshot/register";
import type { Report } from "../../validation/report";
import { causesIn, type Cause } from "./causes";
import { indexOf } from "./description";
import { lineMetres } from "./line";

interface Manager {
  readonly code: string;
  /** Zero for one that has only tracks, platforms or sidings in points. */
  readonly lineMetres: number;
}

export interface DatasetView {
  readonly lineMetres: number;
  /** Newest first. */
  readonly history: readonly Release[];
  readonly managers: readonly Manager[];
  readonly causes: readonly Cause[];
}

const managersIn = (element: AnyElement): string[] => [
  ...("manager" in element ? [element.manager] : []),
  ...childrenOf(element).flatMap(managersIn),
];

export function viewDataset(snapshot: Snapshot, dataset: DatasetInForce, report: Report): DatasetView {
  const sections = groupBy(dataset.sections, ({ stated }) => stated.manager);
  const codes = new Set([...dataset.sections, ...dataset.points].flatMap(({ stated }) => managersIn(stated)));
  return {
    lineMetres: lineMetres(dataset.sections),
    history: snapshot.history.filter((release) => release.dataset === dataset.release.dataset).reverse(),
    managers: Array.from(codes, (code) => ({ code, lineMetres: lineMetres(sections.get(code) ?? []) }))
      .filter(({ code }) => code !== "")
      .sort((a, b) => b.lineMetres - a.lineMetres || compareNames(a.code, b.code)),
    causes: causesIn(report, indexOf(snapshot, dataset)),
  };
}
