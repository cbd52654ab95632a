import type { OperationalPoint, SectionOfLine } from "../../network/elements";
import type { Part } from "../delivery";

type PointName = Pick<OperationalPoint, "kind" | "id">;
type SectionName = Pick<SectionOfLine, "kind" | "start" | "end" | "manager">;

/** A point or section, and the parts whose member state codes head it. */
export type Outlined<Name = PointName | SectionName> = Name & { readonly candidates: readonly Part[] };

function addTo(index: Map<string, Set<Part>>, key: string, part: Part): void {
  index.set(key, (index.get(key) ?? new Set<Part>()).add(part));
}

const ownerById = (id: string, candidates: readonly Part[]): Part[] =>
  candidates.length === 1 ? [...candidates] : candidates.filter(({ state }) => id.toUpperCase().startsWith(state));

const among = (candidates: readonly Part[], parts: ReadonlySet<Part> | undefined): Part[] =>
  candidates.filter((part) => parts?.has(part));

/** For each element of a document with several member states, the parts that get it. */
export function shareOut(outline: readonly Outlined[]): Map<Outlined, Part[]> {
  const owners = new Map<Outlined, Part[]>();
  const users = shareSections(
    outline.filter((element) => element.kind === "section"),
    owners,
  );
  const points = outline.filter((element) => element.kind === "point");
  const holders = new Map<string, Set<Part>>();
  for (const point of points) {
    const { id, candidates } = point;
    const parts = firstFilled(ownerById(id, candidates), among(candidates, users.get(id)), candidates.slice(0, 1));
    owners.set(point, parts);
    for (const part of parts) addTo(holders, id, part);
  }
  // A part that ends a section at a point it lacks gets every dated version, from one sibling.
  for (const point of points) {
    const parts = owners.get(point) ?? [];
    const holding = holders.get(point.id) ?? new Set();
    const [lender] = holding;
    if (lender && parts.includes(lender))
      parts.push(...[...(users.get(point.id) ?? [])].filter((part) => !holding.has(part)));
  }
  return owners;
}

/** Gives each section to one part, and returns the parts that use each point. */
function shareSections(
  sections: readonly Outlined<SectionName>[],
  owners: Map<Outlined, Part[]>,
): Map<string, Set<Part>> {
  const users = new Map<string, Set<Part>>();
  const employers = new Map<string, Set<Part>>();
  const give = (section: Outlined<SectionName>, [part]: readonly Part[]): void => {
    if (!part) return;
    owners.set(section, [part]);
    addTo(users, section.start, part);
    addTo(users, section.end, part);
    addTo(employers, section.manager, part);
  };
  const byEnds = ({ start, end, candidates }: Outlined<SectionName>): Part[] => [
    ...new Set([...ownerById(start, candidates), ...ownerById(end, candidates)]),
  ];

  for (const section of sections) if (byEnds(section).length === 1) give(section, byEnds(section));
  // Left are those between two states or two border points. Their manager tells, or else their neighbours.
  for (const section of sections.filter((one) => !owners.has(one))) {
    const possible = firstFilled(byEnds(section), [...section.candidates]);
    const hints = [employers.get(section.manager), users.get(section.start), users.get(section.end)];
    give(
      section,
      hints.reduce((left, hint) => firstFilled(among(left, hint), left), possible),
    );
  }
  return users;
}

const firstFilled = (...choices: Part[][]): Part[] => choices.find((parts) => parts.length > 0) ?? [];
