import type { OperationalPoint } from "../network/elements";
import { overlap, type Validity } from "../network/validity";
import type { Elements } from "./elements";

export type PointVersion = Pick<OperationalPoint, "id" | "validity" | "position" | "railwayLocations">;

/** Where a dataset's points lie, gathered in a first pass, so that a section can be written with its ends. */
export class PointVersions {
  private readonly byId = new Map<string, PointVersion[]>();

  static async of(elements: Elements): Promise<PointVersions> {
    const points = new PointVersions();
    for await (const element of elements) {
      if (element.kind !== "point") continue;
      const { id, validity, position, railwayLocations } = element;
      points.byId.set(id, [...points.all(id), { id, validity, position, railwayLocations }]);
    }
    return points;
  }

  /** In the order in which they came. */
  all(id: string): readonly PointVersion[] {
    return this.byId.get(id) ?? [];
  }

  /** The first version that is valid at some time in the period, or else the first of all. */
  during(id: string, period: Validity): PointVersion | undefined {
    const versions = this.all(id);
    return versions.find(({ validity }) => overlap(validity, period)) ?? versions[0];
  }
}
