import { parameterByKey } from "../catalogue/catalogue";
import { addDays } from "../network/validity";
import { kilometresOn } from "../crosswalk/place-readings";
import type { OperationalPoint, Position, SectionOfLine } from "../network/elements";
import { sectionId } from "../network/sections";
import { newElement } from "./add";
import { requireInForce, TRACK_ENDS, withoutRepeated } from "./change";
import type { CommandOf, Outcome, Workplace } from "./commands";
import { since, until } from "./dating";
import { dialectOf } from "./fields";
import { refile, requireFreeName } from "./identity";
import { refusal } from "./refusal";
import { trackIn, type Half } from "./share-out";
import { areSame, locate, nameOf, subjectOf, targetOf, versionOn } from "./tree";

type Split = CommandOf<"split">;

const rounded = (number: number, decimals: number): number => Number(number.toFixed(decimals));
const between = (from: number, to: number, share: number): number => from + (to - from) * share;

interface Course {
  /** The kilometres of the two ends, where both are known and differ. */
  readonly span: readonly [number, number] | null;
  readonly position: Position | null;
}

function courseOf({ content, today }: Workplace, section: SectionOfLine, share: number): Course {
  const [start, end] = [section.start, section.end].map((id) => versionOn(content.points.get(id) ?? [], today));
  if (!start || !end) return { span: null, position: null };
  const misfit = ([from, to]: readonly [number, number]): number =>
    Math.abs(Math.abs(to - from) - section.lengthKilometres);
  const [span = null] = kilometresOn(section.line, start)
    .flatMap((from) => kilometresOn(section.line, end).map((to) => [from, to] as const))
    .filter(([from, to]) => from !== to)
    .sort((a, b) => misfit(a) - misfit(b));
  const along = (axis: keyof Position): number => rounded(between(start.position[axis], end.position[axis], share), 6);
  return { span, position: { latitude: along("latitude"), longitude: along("longitude") } };
}

const halfOf = (first: boolean, [start, end]: readonly [number, number], cut: number, position: Position): Half =>
  first ? { start, end: cut, beyond: end, cut, position } : { start: cut, end, beyond: start, cut, position };

function newPoint(
  workplace: Workplace,
  section: SectionOfLine,
  { point, values, from }: Split,
  position: Position | null,
): OperationalPoint[] {
  const tafCode = parameterByKey("point", "tafCode");
  const tafId = dialectOf(workplace.content, [section]) === "xml" ? tafCode?.xml?.id : tafCode?.table1?.number;
  const made = newElement("point", {
    ...(tafId && { [tafId]: [{ applicable: "NYA" }] }),
    ...(position && {
      OPGeographicLocation: [{ applicable: "Y", value: `${position.latitude} ${position.longitude}` }],
    }),
    ...values,
    UniqueOPID: [{ applicable: "Y", value: point }],
  });
  requireFreeName(workplace, made, [], "point");
  return made.kind === "point" ? [{ ...made, validity: { start: from ?? null, end: null } }] : [];
}

export function split(workplace: Workplace, command: Split): Outcome {
  const { content, dataset, today } = workplace;
  const { distanceKilometres, from } = command;
  const located = locate(workplace, command.target);
  const { element: section } = located;
  if (section.kind !== "section") throw refusal("target", "wrong-parent");
  const share = distanceKilometres / section.lengthKilometres;
  if (!(share > 0 && share < 1)) throw refusal("distanceKilometres", "outside-section");
  if (from) requireInForce(located, from);
  const id = command.point.trim();
  if (id === "") throw refusal("point", "needed");
  if (id === section.start || id === section.end) throw refusal("point", "same-ends");

  const { span, position } = courseOf(workplace, section, share);
  const known = content.points.get(id) ?? [];
  const described = command.values ? newPoint(workplace, section, command, position) : known;
  const point = versionOn(described, from ?? today);
  if (!point) throw refusal("point", "unknown-point", id);
  const stated = kilometresOn(section.line, point);
  const cut =
    span &&
    (stated.length > 0
      ? stated.find((one) => (one - span[0]) * (one - span[1]) < 0)
      : rounded(between(...span, share), 3));
  if (cut === undefined) throw refusal("point", "outside-section");
  const placed = described.map((one) =>
    cut === null || kilometresOn(section.line, one).length > 0
      ? one
      : { ...one, railwayLocations: [...one.railwayLocations, { line: section.line, kilometre: cut }] },
  );

  const versions = content.sections.get(sectionId(dataset, section)) ?? [];
  const partOf = (first: boolean): SectionOfLine[] => {
    const half = span && cut !== null ? halfOf(first, span, cut, point.position) : null;
    return (from ? versions.flatMap((version) => since(version, from)) : versions).map((version) => {
      const firstLength = rounded(version.lengthKilometres * share, 3);
      return {
        ...version,
        ...(first ? { end: id } : { start: id }),
        lengthKilometres: first ? firstLength : rounded(version.lengthKilometres - firstLength, 3),
        tracks: withoutRepeated(version, TRACK_ENDS).tracks.map((track) => trackIn(half, track)),
      };
    });
  };
  const [first, second] = [partOf(true), partOf(false)];
  const taken = [...first, ...second].find((part) => content.sections.has(sectionId(dataset, part)));
  if (taken) throw refusal("point", "id-taken", nameOf(taken));

  return {
    summary: { action: "split", subject: subjectOf(workplace, [section]), count: 2 },
    changes: new Map([
      ...refile(dataset, versions, from ? versions.flatMap((version) => until(version, addDays(from, -1))) : []),
      ...refile(dataset, [], first),
      ...refile(dataset, [], second),
      ...(areSame(placed, known) ? [] : refile(dataset, known, placed)),
    ]),
    // The parts hold nothing that the whole did not, so none of their gaps is new.
    copiedFrom: [...first, ...second],
    opens: targetOf(dataset, first, first.slice(0, 1)),
  };
}
