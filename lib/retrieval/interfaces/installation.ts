/** The second process of Table 2: does this installation fit the system around it? */
import { z } from "zod";
import type { FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import type { DatasetInForce, PointInForce, SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { routeQuestionSchema } from "../routes/question";
import { traceRoute } from "../routes/trace";
import { adjoining, boundary, hereOn, meeting, pointName, type Boundary, type Meeting } from "./boundary";
import {
  characteristicsOfPoint,
  characteristicsOfStretch,
  characteristicsOfTracks,
  type Characteristics,
} from "./characteristics";

export interface Installation {
  readonly kind: "section" | "stretch" | "point" | "planned";
  readonly name: string;
  /** What it is made of. None for a point or a planned section. */
  readonly sections: readonly SectionInForce[];
  readonly characteristics: readonly Characteristics[];
  readonly boundaries: readonly Boundary[];
  /** Within a stretch: each point, with the stretch's next section and any that branch off. */
  readonly along: readonly Meeting[];
}

export function datasetsOf({ sections, boundaries, along }: Installation): DatasetInForce[] {
  const met = [...boundaries, ...along].flatMap(({ here, neighbours }) => [here, ...neighbours]);
  return [...new Set([...sections, ...met.flatMap(({ section }) => section ?? [])].map(({ dataset }) => dataset))];
}

/** The question names something that the register does not have on that date. */
export interface NotFound {
  readonly problem: FieldProblem;
}

export const idField = z.string().trim().max(2000).optional();

export const installationQuerySchema = z.object({
  section: idField,
  point: idField,
  /** At a point, the section with which the others are compared. */
  against: idField,
  from: idField,
  to: idField,
  via: z.array(z.string().trim().min(1).max(200)).max(100).default([]),
});

export type InstallationQuery = z.output<typeof installationQuerySchema>;

export const notInForce = ({ date }: Snapshot, kind: "point" | "section", field: string, id: string): NotFound => ({
  problem: { field, message: words(`installations.problems.${kind}`, { id, date }) },
});

export function sectionInstallation({ network }: Snapshot, section: SectionInForce): Installation {
  const here = hereOn(network, section);
  return {
    kind: "section",
    name: here.name,
    sections: [section],
    characteristics: characteristicsOfTracks(section.tracks),
    boundaries: Array.from(new Set(network.endsOf(section)), (end) => boundary(network, end, here, new Set([section]))),
    along: [],
  };
}

function pointInstallation({ network }: Snapshot, point: PointInForce, against?: string): Installation {
  const sections = adjoining(network, point, new Set()).map(({ section }) => section);
  // Against the best described section, the fewest comparisons are lost.
  const chosen =
    sections.find(({ id }) => id === against) ??
    sections.toSorted((a, b) => statedShare(b) - statedShare(a)).find((one) => point.sections.includes(one)) ??
    sections[0];
  return {
    kind: "point",
    name: pointName(point),
    sections: [],
    characteristics: characteristicsOfPoint(point),
    boundaries: chosen ? [boundary(network, point, hereOn(network, chosen), new Set([chosen]))] : [],
    along: [],
  };
}

function statedShare({ tracks }: SectionInForce): number {
  const entries = tracks.flatMap(({ values }) => Object.values(values).flatMap((block) => block.all()));
  return entries.filter(({ state }) => state !== "not-yet-available").length / (entries.length || 1);
}

function stretchInstallation(snapshot: Snapshot, from: string, to: string, via: string[]): Installation | NotFound {
  const { network } = snapshot;
  const named = [["from", from], ["to", to], ...via.map((id) => ["via", id] as const)] as const;
  const lacking = named.find(([, id]) => !network.point(id));
  if (lacking) return notInForce(snapshot, "point", lacking[0], lacking[1]);

  const { points, steps } = traceRoute(snapshot, routeQuestionSchema.parse({ from, to, via }));
  const legs = steps.filter((step) => step.kind === "section");
  const running = legs.filter(({ section }) => !section.link);
  const [first, last, start, end] = [running[0] ?? legs[0], running.at(-1) ?? legs.at(-1), points[0], points.at(-1)];
  if (!first || !last || !start || !end)
    return { problem: { field: "to", message: words("installations.problems.noStretch") } };

  const own = new Set(legs.map(({ section }) => section));
  const along = legs.slice(0, -1).flatMap((leg, index) => {
    const before = running.findLast(({ toIndex }) => toIndex <= leg.toIndex) ?? first;
    const [point, next] = [points[leg.toIndex], legs[index + 1]?.section];
    const links = legs.slice(before.toIndex, leg.toIndex).map(({ section }) => section);
    const onward = next && !next.link && next !== before.section ? [{ section: next, via: links }] : [];
    return point
      ? meeting(network, point, hereOn(network, before.section), [...onward, ...adjoining(network, point, own)])
      : [];
  });
  return {
    kind: "stretch",
    name: words("elements.section.title", { from: pointName(start), to: pointName(end) }),
    sections: [...own],
    characteristics: characteristicsOfStretch([...own].filter(({ link }) => !link)),
    boundaries: [
      boundary(network, start, hereOn(network, first.section), own),
      boundary(network, end, hereOn(network, last.section), own),
    ],
    along,
  };
}

/** Null where the query asks for nothing yet. */
export function findInstallation(snapshot: Snapshot, query: InstallationQuery): Installation | NotFound | null {
  const { section, point, against, from, to, via } = query;
  if (section) {
    const found = snapshot.network.section(section);
    return found ? sectionInstallation(snapshot, found) : notInForce(snapshot, "section", "section", section);
  }
  if (point) {
    const found = snapshot.network.point(point);
    return found ? pointInstallation(snapshot, found, against) : notInForce(snapshot, "point", "point", point);
  }
  return from && to ? stretchInstallation(snapshot, from, to, via) : null;
}
