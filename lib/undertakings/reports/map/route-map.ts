import { INK, RULE, type Drawing, type PathShape, type Shape } from "../../../formats/pdf/document";
import { toneOf, TONES, type Tone } from "../../../formats/report/tones";
import { words } from "../../../language/words";
import { spansOf } from "../../../retrieval/open-questions/extent";
import { toWorld } from "../../../retrieval/map/payloads";
import type { RouteReport } from "../route-report";
import { boxPath, discPath, Frame, HEIGHT, linePath, WIDTH, type Spot } from "./frame";
import { landShapes } from "./land";
import { nameShapes, widthOf } from "./names";

const [KEY_HEIGHT, KEY_SIZE] = [24, 7.5];
const KEY_LINE = HEIGHT + KEY_HEIGHT / 2;

/** Each outcome has a line of its own kind, which tells it apart in grey too. The worst is drawn last. */
const LINES: readonly (readonly [Tone, Pick<PathShape, "width" | "dash">])[] = [
  ["unchecked", { width: 2.2 }],
  ["pass", { width: 2.2 }],
  ["condition", { width: 2.8, dash: [7, 2] }],
  ["unknown", { width: 2.8, dash: [2.2, 1.5] }],
  ["fail", { width: 4.6 }],
];

function lineShapes(path: string, [tone, look]: (typeof LINES)[number]): PathShape[] {
  return [
    { kind: "path", path, stroke: "#fff", width: (look.width ?? 0) + 1.6 },
    { kind: "path", path, stroke: TONES[tone].colour, ...look },
  ];
}

function cross([x, y]: Spot): PathShape[] {
  const arms =
    linePath([
      [x - 2, y - 2],
      [x + 2, y + 2],
    ]) +
    linePath([
      [x + 2, y - 2],
      [x - 2, y + 2],
    ]);
  return [
    { kind: "path", path: discPath([x, y], 5), fill: TONES.fail.colour, stroke: "#fff", width: 0.9 },
    { kind: "path", path: arms, stroke: "#fff", width: 1.2 },
  ];
}

/** A cross on each stretch and point that fails, however short it is. */
function crosses({ groups }: RouteReport, spots: readonly Spot[]): PathShape[] {
  const failing = groups.flatMap(({ outcome, spans }) => (outcome === "fail" ? spans : []));
  return spansOf(failing.map(([fromIndex, toIndex]) => ({ fromIndex, toIndex }))).flatMap(([from, to]) => {
    const [one, other] = [spots[(from + to) >> 1], spots[(from + to + 1) >> 1]];
    return one && other ? cross([(one[0] + other[0]) / 2, (one[1] + other[1]) / 2]) : [];
  });
}

const keyText = (text: string, x: number, anchor: "start" | "end"): Shape => ({
  kind: "text",
  text,
  x,
  y: KEY_LINE + 2.6,
  size: KEY_SIZE,
  bold: false,
  anchor,
});

function keyShapes(lines: typeof LINES): Shape[] {
  let x = 8;
  return lines.toReversed().flatMap((line) => {
    const [name, left] = [words(`reports.map.key.${line[0]}`), x];
    x += 36 + widthOf(name, KEY_SIZE);
    return [...lineShapes(`M${left + 2} ${KEY_LINE}h18`, line), keyText(name, left + 26, "start")];
  });
}

const LONGEST_SCALE = 90;

function scaleShapes({ metresPerPoint }: Frame): Shape[] {
  const most = LONGEST_SCALE * metresPerPoint;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = ([5, 2].find((step) => step * power <= most) ?? 1) * power;
  const left = WIDTH - 10 - metres / metresPerPoint;
  return [
    { kind: "path", path: `M${left.toFixed(1)} ${KEY_LINE - 2}v4H${WIDTH - 10}v-4`, stroke: INK, width: 0.8 },
    keyText(words("reports.map.scale", { kilometres: metres / 1000 }), left - 5, "end"),
  ];
}

/** The route in straight lines between its points, coloured by outcome, with names, key and scale. */
export async function routeMap(report: RouteReport): Promise<Drawing> {
  const { points, sections } = report;
  const frame = new Frame(points);
  const spots = points.map((point) => frame.spotOf(toWorld(point)));
  const pathOf = (tone: Tone): string =>
    spansOf(
      sections.flatMap(({ outcome }, index) =>
        toneOf(outcome) === tone ? [{ fromIndex: index, toIndex: index + 1 }] : [],
      ),
    )
      .map(([from, to]) => linePath(spots.slice(from, to + 1)))
      .join("");
  const lines = LINES.filter(([tone]) => sections.some(({ outcome }) => toneOf(outcome) === tone));
  return {
    width: WIDTH,
    height: HEIGHT + KEY_HEIGHT,
    shapes: [
      ...(await landShapes(frame)),
      ...lines.flatMap((line) => lineShapes(pathOf(line[0]), line)),
      ...nameShapes(points, spots),
      ...crosses(report, spots),
      { kind: "path", path: boxPath(HEIGHT, KEY_HEIGHT), fill: "#fff", stroke: RULE },
      { kind: "path", path: boxPath(0, HEIGHT + KEY_HEIGHT), stroke: RULE },
      ...keyShapes(lines),
      ...scaleShapes(frame),
    ],
  };
}
