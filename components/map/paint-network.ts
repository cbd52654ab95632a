import { groupBy } from "@/lib/network/group-by";
import { MARK } from "@/lib/retrieval/map/payloads";
import type { DrawnNetwork, MapPoint, MapSection } from "./drawn-network";
import { lookOf, MUTED, OUT_OF_DATE, type Look } from "./looks";
import { classAt, type SectionClasses, type ThemeColouring } from "./scene";
import { trace, type Painter, type Sheet } from "./sheet";

interface Batch {
  readonly look: Look;
  readonly lines: readonly (readonly MapPoint[])[];
}

/** Joins sections that follow each other. */
function batchOf(look: Look, sections: readonly MapSection[]): Batch {
  const lines: MapPoint[][] = [];
  for (const { from, to } of sections) {
    const line = lines.at(-1);
    if (line?.at(-1) === from) line.push(to);
    else lines.push([from, to]);
  }
  return { look, lines };
}

/** The classes at the top of the legend come last, and so lie on top. */
function classBatches(network: DrawnNetwork, colouring: ThemeColouring, only: string | null): Batch[] {
  const { theme, legend, readings, sections } = colouring;
  const byClass = groupBy(network.sections, ({ index }) => readings[sections[index] ?? -1]?.class);
  const picked = legend.find((row) => row.class === only);
  const batches = (picked ? [picked] : legend.toReversed()).map((row) =>
    batchOf(lookOf(theme, row), byClass.get(row.class) ?? []),
  );
  return picked ? [batchOf(MUTED, network.sections), ...batches] : batches;
}

const lineWidthAt = (zoom: number, spacing: number): number =>
  Math.min(4, Math.max(1.1, 0.45 * zoom - 0.9, Math.min(2.2, spacing / 5)));

/** A canvas takes far longer over one huge path than over many small ones. */
const LINES_PER_STROKE = 16;

function stroke(sheet: Sheet, { look, lines }: Batch, baseWidth: number): void {
  const { context } = sheet;
  const width = baseWidth * look.weight;
  context.strokeStyle = look.colour;
  context.lineWidth = width;
  context.lineJoin = width > 2 ? "round" : "bevel";
  context.lineCap = look.dash ? "butt" : width > 2 ? "round" : "square";
  context.setLineDash(look.dash?.map((length) => length * Math.max(width, 1.2)) ?? []);
  for (let first = 0; first < lines.length; first += LINES_PER_STROKE) {
    context.beginPath();
    for (const line of lines.slice(first, first + LINES_PER_STROKE)) trace(sheet, line);
    context.stroke();
  }
}

const painterOf =
  (network: DrawnNetwork, batches: readonly Batch[]): Painter =>
  (sheet) => {
    const width = lineWidthAt(sheet.zoom, network.spacing * sheet.scale);
    for (const batch of batches) stroke(sheet, batch, width);
  };

function outOfDate({ sections }: DrawnNetwork): Batch {
  const marked = sections.filter(({ marks }) => marks & (MARK.lapsed | MARK.outdatedTracks | MARK.outdatedEnd));
  return batchOf(OUT_OF_DATE, marked);
}

export const themePainter = (network: DrawnNetwork, colouring: ThemeColouring, only: string | null): Painter =>
  painterOf(network, [outOfDate(network), ...classBatches(network, colouring, only)]);

export function classesPainter(network: DrawnNetwork, classes: SectionClasses): Painter {
  const byClass = groupBy(network.sections, ({ index }) => classAt(classes, index));
  const batches = classes.legend.toReversed().map((row) => batchOf(row.look, byClass.get(row) ?? []));
  return painterOf(network, [outOfDate(network), batchOf(MUTED, byClass.get(undefined) ?? []), ...batches]);
}

export const plainPainter = (network: DrawnNetwork, look: Look): Painter =>
  painterOf(network, [outOfDate(network), batchOf(look, network.sections)]);
