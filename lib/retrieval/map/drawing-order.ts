import type { PointInForce, SectionInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import type { Network } from "../../snapshot/network";

export interface DrawnSection {
  readonly section: SectionInForce;
  /** Indexes into the order's points. */
  readonly from: number;
  readonly to: number;
  /** It is drawn from its end to its start. */
  readonly reversed: boolean;
}

export interface DrawingOrder {
  readonly points: readonly PointInForce[];
  readonly sections: readonly DrawnSection[];
}

/** Follows each line for as long as it goes, so that steps are short and a dash runs on across sections. */
function walk(network: Network): DrawingOrder {
  const indexes = new Map<PointInForce, number>();
  const indexOf = (point: PointInForce): number => {
    const index = indexes.get(point) ?? indexes.size;
    indexes.set(point, index);
    return index;
  };
  const drawn = new Map<SectionInForce, DrawnSection>();

  for (const origin of network.points) {
    indexOf(origin);
    const trail = [{ point: origin, line: "" }];
    for (let here = trail.at(-1); here; here = trail.at(-1)) {
      const { point, line } = here;
      const open = point.sections.filter((section) => !drawn.has(section));
      const section = open.find(({ stated }) => stated.line === line) ?? open[0];
      if (!section) {
        trail.pop();
        continue;
      }
      const [start, end] = network.endsOf(section);
      const reversed = start !== point;
      const next = reversed ? start : end;
      drawn.set(section, { section, from: indexOf(point), to: indexOf(next), reversed });
      trail.push({ point: next, line: section.stated.line });
    }
  }
  return { points: [...indexes.keys()], sections: [...drawn.values()] };
}

export const drawingOrder = onceEach(walk);
