import { PARENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { onceEach, remembered } from "../../network/once";
import type { Network } from "../../snapshot/network";
import { wayBetween } from "./levels";
import { Links, rowNumbers } from "./links";
import { Marks } from "./marks";
import { levelOf, type Searched } from "./rows";

export const everyRow = (searched: Searched, kind: ElementKind): Marks =>
  Marks.all(levelOf(searched, kind).rows.length);

/** Each element beside its parent, or each section beside both its ends. */
function pairsFrom(searched: Searched, kind: ElementKind): [own: ArrayLike<number>, others: ArrayLike<number>] {
  const { network } = searched;
  const { rows, parents } = levelOf(searched, kind);
  if (kind !== "section") return [rowNumbers(rows.length), parents];
  const ends = new Int32Array(2 * rows.length);
  network.sections.forEach(({ stated }, edge) => {
    ends[2 * edge] = network.nodeOf(stated.start);
    ends[2 * edge + 1] = network.nodeOf(stated.end);
  });
  return [ends.map((_, end) => end >> 1), ends];
}

function buildLinks(searched: Searched, from: ElementKind, to: ElementKind): Links {
  const outwards = PARENT_KINDS[from] === to || (from === "section" && to === "point");
  const [own, others] = pairsFrom(searched, outwards ? from : to);
  const countOf = (kind: ElementKind): number => levelOf(searched, kind).rows.length;
  return new Links(countOf(from), countOf(to), outwards ? [own, others] : [others, own]);
}

const linksOn = onceEach<Network, Map<string, readonly Links[]>>(() => new Map());

/** The steps on the way from one kind of element to another. */
export const linksBetween = (searched: Searched, from: ElementKind, to: ElementKind): readonly Links[] =>
  remembered(linksOn(searched.network), `${from} ${to}`, () => {
    const [, next] = wayBetween(from, to);
    if (!next) return [];
    if (next === to) return [buildLinks(searched, from, to)];
    return [...linksBetween(searched, from, next), ...linksBetween(searched, next, to)];
  });

/** Marks each element of one kind that is related to a marked element of another. */
export const carry = (searched: Searched, marks: Marks, from: ElementKind, to: ElementKind): Marks =>
  linksBetween(searched, from, to).reduce((carried, links) => links.follow(carried), marks);
