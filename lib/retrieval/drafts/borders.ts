import { parameterByKey } from "../../catalogue/catalogue";
import {
  checkBorders,
  isBorderPoint,
  type BorderFinding,
  type BorderRule,
  type NeighbourPoint,
} from "../../drafts/border-check";
import { words } from "../../language/words";
import { NO_CONTENT } from "../../network/content";
import type { Network } from "../../snapshot/network";
import type { DraftSides } from "./sides";
import { placeOf, type ReportedFinding } from "./reported-finding";

function neighbourPoints(network: Network, { dataset, before, after }: DraftSides): NeighbourPoint[] {
  return network.datasets
    .filter(({ release }) => release.dataset !== dataset)
    .flatMap(({ points }) => points)
    .filter(({ stated }) => isBorderPoint(stated) || after.points.has(stated.id) || before.points.has(stated.id))
    .map(({ stated: point, dataset: other }) => {
      const sections = network.point(point.id)?.sections.filter((section) => section.dataset === other) ?? [];
      const gauges = sections
        .flatMap(({ tracks }) => tracks)
        .flatMap(({ values }) => values.infrastructure.labels("trackGauge"));
      return { dataset: other.release.dataset, state: other.release.state, point, gauges: [...new Set(gauges)] };
    });
}

const FIELDS: Partial<Record<BorderRule, "geographicLocation" | "pointId">> = {
  "border-apart": "geographicLocation",
  "border-other-id": "pointId",
};

const identityOf = ({ rule, point, neighbour }: BorderFinding): string =>
  JSON.stringify([rule, point.id, neighbour.dataset, neighbour.point.id]);

/** Found anew at each reading, because a neighbour can publish at any time. */
export function borderFindings(network: Network, sides: DraftSides): ReportedFinding[] {
  const setting = { state: sides.state, date: sides.date, neighbours: neighbourPoints(network, sides) };
  const known = new Set(checkBorders(sides.before, NO_CONTENT, setting).map(identityOf));
  const reported = checkBorders(sides.after, sides.before, setting).map((found): ReportedFinding => {
    const { rule, point, neighbour, metres, gauges } = found;
    const [element, field] = [{ kind: point.kind, path: [point.id] }, FIELDS[rule]];
    return {
      rule,
      severity: "warning",
      inherited: known.has(identityOf(found)),
      element,
      parameter: field && parameterByKey("point", field)?.xml?.id,
      place: placeOf({ element }, sides),
      message: words(`drafts.border.${rule}.detail`, {
        dataset: neighbour.dataset,
        id: neighbour.point.id,
        name: neighbour.point.name,
        kilometres: metres / 1000,
        here: gauges.join(", "),
        there: neighbour.gauges.join(", "),
      }),
      mend: null,
    };
  });
  // A neighbour can describe one place twice.
  return [...new Map(reported.map((finding) => [JSON.stringify(finding), finding])).values()];
}
