/** EC declarations of verification, and EI declarations for existing infrastructure, by their numbers. */
import { z } from "zod";
import { identify, type Parameter } from "../../catalogue/catalogue";
import type { AnyElement } from "../../network/elements";
import { entryOf } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce } from "../../network/in-force";
import type { IsoDate } from "../../network/validity";
import type { Snapshot } from "../../snapshot/register";
import { membersShown } from "../elements/description";
import { nameOfSection } from "./boundary";

export const declarationQuerySchema = z.object({ q: z.string().trim().max(200).default("") });

/** One element that cites a declaration. */
export interface Citing {
  readonly number: string;
  readonly type: "EC" | "EI";
  readonly parameter: Parameter;
  readonly element: AnyElement;
  /** The section or the point that the element is part of. */
  readonly place: { readonly kind: "section" | "point"; readonly id: string; readonly name: string };
  readonly state: string;
}

function* citingIn(
  element: AnyElement,
  date: IsoDate,
): Generator<Pick<Citing, "number" | "type" | "parameter" | "element">> {
  const seen = new Set<string>();
  for (const statement of element.statements) {
    const parameter = identify(element.kind, statement.id)?.parameter;
    if (parameter?.table1?.format.kind !== "declaration") continue;
    const { datum } = entryOf(element.kind, statement);
    if (datum?.kind !== "text" || seen.has(parameter.key + datum.text)) continue;
    seen.add(parameter.key + datum.text);
    yield { number: datum.text, type: parameter.key.endsWith("EiDeclaration") ? "EI" : "EC", parameter, element };
  }
  for (const member of membersShown(element, date)) yield* citingIn(member, date);
}

const CITING = new WeakMap<DatasetInForce, readonly Citing[]>();

function citingInDataset({ network }: Snapshot, dataset: DatasetInForce): readonly Citing[] {
  const known = CITING.get(dataset);
  if (known) return known;
  const { state } = dataset.release;
  const inSections = dataset.sections.flatMap((section) =>
    Array.from(citingIn(section.stated, dataset.shownOn), (citing): Citing => {
      return { ...citing, state, place: { kind: "section", id: section.id, name: nameOfSection(network, section) } };
    }),
  );
  const inPoints = dataset.points.flatMap(({ stated }) =>
    Array.from(citingIn(stated, dataset.shownOn), (citing): Citing => {
      return { ...citing, state, place: { kind: "point", id: stated.id, name: stated.name || stated.id } };
    }),
  );
  const all = [...inSections, ...inPoints];
  CITING.set(dataset, all);
  return all;
}

const bare = (text: string): string => text.toUpperCase().replace(/[^\p{L}\d]/gu, "");

/** Between slashes, so that "2018/2" finds 2018/000002 and not 2018/000020. */
const unpadded = (text: string): string =>
  `/${text
    .split(/[\s/]+/)
    .filter(Boolean)
    .map((part) => bare(part).replace(/^0+(?=.)/, ""))
    .join("/")}/`;

/** Finds a whole number or any part of one, whatever its case, spacing and leading zeros. No text finds them all. */
export function findDeclarations(snapshot: Snapshot, text: string): Citing[] {
  const [letters, parts] = [bare(text), unpadded(text)];
  const all = snapshot.network.datasets.flatMap((dataset) => citingInDataset(snapshot, dataset));
  return [...groupBy(all, ({ number }) => number)]
    .filter(([number]) => (letters ? bare(number).includes(letters) || unpadded(number).includes(parts) : !text))
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([, citing]) => citing);
}
