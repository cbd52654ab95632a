import { ruleValueWords } from "../../language/rule-values";
import { groupBy } from "../../network/group-by";
import type { SectionInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { drawingOrder } from "./drawing-order";
import { toWorld, type Colouring, type LegendRow, type WorldPoint } from "./payloads";
import { classifierFor } from "./section-classes";
import { MANAGER_COLOURS, SHARED_CLASSES, THEME_CLASSES, type Theme } from "./theme-classes";

type Sections = readonly [SectionInForce, ...SectionInForce[]];

const lengthOf = (sections: readonly SectionInForce[]): number =>
  sections.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0);

function middleOf(network: Network, sections: Sections): WorldPoint {
  const starts = sections.map((section) => toWorld(network.endsOf(section)[0].position));
  const mean = (axis: keyof WorldPoint): number => starts.reduce((sum, point) => sum + point[axis], 0) / starts.length;
  return { x: mean("x"), y: mean("y") };
}

/** There are more managers than colours that can be told apart, so each takes the one whose users are furthest off. */
function managerRows(network: Network, managers: readonly (readonly [string, Sections])[]): LegendRow[] {
  const users = Array.from({ length: MANAGER_COLOURS }, (): WorldPoint[] => []);
  return managers
    .toSorted(([, a], [, b]) => lengthOf(b) - lengthOf(a))
    .map(([id, sections]) => {
      const middle = middleOf(network, sections);
      const room = users.map((others) => Math.min(...others.map(({ x, y }) => Math.hypot(x - middle.x, y - middle.y))));
      const colour = room.indexOf(Math.max(...room));
      users[colour]?.push(middle);
      const [{ stated, dataset }] = sections;
      const manager = { code: stated.manager, state: dataset.release.state, colour };
      return { class: id, lengthMetres: lengthOf(sections), manager };
    });
}

export function colouringOf(network: Network, theme: Theme): Colouring {
  const classify = classifierFor(theme);
  const classed = drawingOrder(network).sections.map(({ section }) => {
    const reading = classify(section);
    return { section, reading, key: JSON.stringify(reading) };
  });
  const readings = new Map(classed.map(({ key, reading }) => [key, reading]));
  const indexes = new Map(Array.from(readings.keys(), (key, index) => [key, index]));

  const classOf = new Map(classed.map(({ section, reading }) => [section, reading.class]));
  const byClass = groupBy(classOf.keys(), (section) => classOf.get(section) ?? "");
  const fixed: readonly string[] = [...THEME_CLASSES[theme], ...SHARED_CLASSES];
  const managers = [...byClass].filter(([id]) => !fixed.includes(id));
  return {
    legend: [
      ...managerRows(network, managers),
      ...fixed
        .filter((id) => byClass.has(id))
        .map((id) => ({ class: id, lengthMetres: lengthOf(byClass.get(id) ?? []) })),
    ],
    readings: Array.from(readings.values(), (reading) => ({ ...reading, value: ruleValueWords(reading.value) })),
    sections: classed.map(({ key }) => indexes.get(key) ?? 0),
  };
}
