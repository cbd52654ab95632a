import type { ParameterKey } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { groupBy } from "../../network/group-by";
import { carry } from "./carry";
import { columnOf } from "./columns";
import { fieldNamed } from "./field";
import type { Marks } from "./marks";
import type { Matching } from "./matching";
import { levelOf, type Row } from "./rows";

/** Null where the elements have no such length. */
export interface Lengths {
  /** Each section once, however many of its tracks were found. Links are no line. */
  readonly lineMetres: number | null;
  /** A section's length for each of its tracks. */
  readonly trackMetres: number | null;
  /** The stated lengths of platforms, sidings or tunnels. */
  readonly elementMetres: number | null;
  /** How many of those state no usable length. */
  readonly withoutLength: number;
}

const NONE: Lengths = { lineMetres: null, trackMetres: null, elementMetres: null, withoutLength: 0 };

const LENGTH_KEYS: Partial<Record<ElementKind, ParameterKey>> = {
  platform: "platformLength",
  siding: "sidingLength",
  "section-tunnel": "tunnelLength",
  "point-tunnel": "tunnelLength",
  "siding-tunnel": "tunnelLength",
};

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function lengthsOfLine({ searched, search, found }: Matching): Lengths {
  const metres = searched.network.sections.map(({ link, lengthMetres }) => (link ? 0 : lengthMetres));
  const { parents } = levelOf(searched, "section-track");
  const marksOf = (kind: ElementKind): Marks => carry(searched, found, search.element, kind);
  return {
    ...NONE,
    lineMetres: sum(
      marksOf("section")
        .rows()
        .map((edge) => metres[edge] ?? 0),
    ),
    trackMetres: sum(
      marksOf("section-track")
        .rows()
        .map((row) => metres[parents[row] ?? -1] ?? 0),
    ),
  };
}

interface Measured {
  readonly row: Row;
  readonly metres: number;
}

/** A tunnel is stated under each track that it covers, so in each section or point only its longest track counts. */
function tunnelMetres(parts: readonly Measured[]): number {
  const byTunnel = groupBy(parts, ({ row }) => `${row.top.id}\n${"id" in row.element ? row.element.id : ""}`);
  return sum(
    Array.from(byTunnel.values(), (tunnel) => {
      const onTracks = groupBy(tunnel, ({ row }) => row.parent).values();
      return Math.max(...Array.from(onTracks, (onTrack) => sum(onTrack.map(({ metres }) => metres))));
    }),
  );
}

export function lengthsOf(matching: Matching): Lengths {
  const { searched, search, found } = matching;
  const { element } = search;
  if (element === "section" || element === "section-track") return lengthsOfLine(matching);
  const key = LENGTH_KEYS[element];
  if (!key) return NONE;

  const { cells, codes } = columnOf(searched, fieldNamed(element, key));
  const { rows } = levelOf(searched, element);
  const indexes = found.rows();
  const measured: Measured[] = [];
  for (const index of indexes) {
    const [row, metres] = [rows[index], cells[codes[index] ?? -1]?.readings[0]?.number];
    if (row && typeof metres === "number") measured.push({ row, metres });
  }
  const total = key === "tunnelLength" ? tunnelMetres(measured) : sum(measured.map(({ metres }) => metres));
  return { ...NONE, elementMetres: Math.round(total), withoutLength: indexes.length - measured.length };
}
