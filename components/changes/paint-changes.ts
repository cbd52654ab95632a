import { BASE, MUTED, type Look } from "@/components/map/looks";
import { edgesPassed, onSheet, type Painter, type Sheet } from "@/components/map/sheet";
import type { ChangeDrawing } from "@/lib/retrieval/history/change-drawing";
import type { WorldPoint } from "@/lib/retrieval/map/payloads";
import { CHANGE_LOOKS } from "./change-looks";

const MOST_NAMES = 30;
const NAME_HEIGHT = 22;
/** Many signs would hide the lines of a whole country. */
const [FEW_MARKS, FULL_SIGNS_FROM_ZOOM] = [40, 8];

function strokeAs({ context }: Sheet, path: Path2D, { colour, weight, dash = [], casing }: Look): void {
  const stroke = (style: string, width: number): void => {
    Object.assign(context, { strokeStyle: style, lineWidth: width });
    context.stroke(path);
  };
  context.setLineDash(dash.map((length) => length * weight));
  if (casing) stroke(casing, weight + 3);
  stroke(colour, weight);
}

function paintNames({ context }: Sheet, named: readonly (WorldPoint & { readonly name: string })[]): void {
  context.font = `500 11px ${getComputedStyle(context.canvas).fontFamily}`;
  Object.assign(context, { fillStyle: BASE.ink, strokeStyle: BASE.land, lineWidth: 3, lineJoin: "round" });
  context.setLineDash([]);
  const written: (WorldPoint & { readonly end: number })[] = [];
  for (const { x, y, name } of named) {
    const end = x + context.measureText(name).width + 20;
    if (written.some((other) => Math.abs(other.y - y) < NAME_HEIGHT && x < other.end && other.x < end)) continue;
    context.strokeText(name, x + 9, y + 4);
    context.fillText(name, x + 9, y + 4);
    if (written.push({ x, y, end }) === MOST_NAMES) return;
  }
}

export function changesPainter({ network, marks, names }: ChangeDrawing, places: readonly WorldPoint[]): Painter {
  return (sheet) => {
    const { context } = sheet;
    const at = places.map((place) => onSheet(sheet, place));
    const join = (path: Path2D, from = -1, to = -1): Path2D => {
      const [a, b] = [at[from], at[to]];
      if (!a || !b || edgesPassed(sheet, a) & edgesPassed(sheet, b)) return path;
      path.moveTo(a.x, a.y);
      path.lineTo(b.x, b.y);
      return path;
    };
    const lines = new Path2D();
    for (let index = 0; index < network.length; index += 2) join(lines, network[index], network[index + 1]);
    strokeAs(sheet, lines, { ...MUTED, weight: 1 });
    for (const [status, from, to] of marks) strokeAs(sheet, join(new Path2D(), from, to), CHANGE_LOOKS[status]);

    const size = sheet.zoom < FULL_SIGNS_FROM_ZOOM && marks.length > FEW_MARKS ? 0.65 : 1;
    for (const [status, from, to] of marks) {
      const place = at[from];
      if (from !== to || !place || edgesPassed(sheet, place)) continue;
      const sign = new Path2D();
      sign.addPath(new Path2D(CHANGE_LOOKS[status].sign), { a: size, d: size, e: place.x, f: place.y });
      strokeAs(sheet, sign, { colour: CHANGE_LOOKS[status].casing ?? "white", weight: 2 });
      context.fillStyle = CHANGE_LOOKS[status].colour;
      context.fill(sign);
    }

    const gravestFirst = new Set(marks.toReversed().flatMap(([, from, to]) => [from, to]));
    paintNames(
      sheet,
      [...gravestFirst].flatMap((index) => {
        const place = at[index];
        return place && !edgesPassed(sheet, place) ? { ...place, name: names[index] ?? "" } : [];
      }),
    );
  };
}
