/** Countries give a whole delivery one last day. Renewing moves that day, and leaves alone what ended on any other. */
import { firstDayOf, lastDayOf } from "../comparison/periods";
import type { Content } from "../network/content";
import { childrenOf, type AnyElement, type MacroElement } from "../network/elements";
import { remembered } from "../network/once";
import type { IsoDate } from "../network/validity";
import type { CommandOf, Outcome, Workplace } from "./commands";
import { refile, type Changes } from "./identity";
import { refusal } from "./refusal";
import { areSame, isMacro, nameOf, namesakesOf, withChildren } from "./tree";

/** The points and sections that have their last day on one day, or have a track or another part that does. */
export interface Ending {
  readonly day: IsoDate;
  readonly points: number;
  readonly sections: number;
  readonly first: readonly MacroElement[];
}

const MOST_NAMED = 20;

/** No other version follows it or outlasts it. */
function isFinal(version: AnyElement, siblings: readonly AnyElement[]): boolean {
  const { kind, validity } = version;
  if (nameOf(version) === "") return true;
  return namesakesOf(siblings, kind, nameOf(version)).every(
    (other) =>
      lastDayOf(other.validity) < lastDayOf(validity) ||
      (other.validity.end === validity.end && firstDayOf(other.validity) <= firstDayOf(validity)),
  );
}

type Redating = (version: AnyElement, end: IsoDate) => AnyElement;

/** Visits each final version that has a last day, unless something above it ends sooner. The rest stay the same objects. */
function redated(siblings: readonly AnyElement[], redate: Redating, latest?: IsoDate): AnyElement[] {
  return siblings.map((version) => {
    if (!isFinal(version, siblings)) return version;
    const { end } = version.validity;
    const endsItself = end !== null && (latest === undefined || end <= latest);
    const children = redated(childrenOf(version), redate, endsItself ? end : latest);
    const withParts = areSame(children, childrenOf(version)) ? version : withChildren(version, children);
    return endsItself ? redate(withParts, end) : withParts;
  });
}

const identitiesIn = ({ points, sections }: Content): (readonly MacroElement[])[] => [
  ...points.values(),
  ...sections.values(),
];

/** The first day first. */
export function endingsIn(content: Content): Ending[] {
  const endings = new Map<IsoDate, Set<MacroElement>>();
  for (const versions of identitiesIn(content))
    redated(versions, (version, day) => {
      if (versions[0]) remembered(endings, day, () => new Set()).add(versions[0]);
      return version;
    });
  return Array.from(endings, ([day, [...all]]) => {
    const points = all.filter(({ kind }) => kind === "point").length;
    return { day, points, sections: all.length - points, first: all.slice(0, MOST_NAMED) };
  }).sort((a, b) => a.day.localeCompare(b.day));
}

export function renew({ content, dataset }: Workplace, { endingOn, lastDay }: CommandOf<"renew">): Outcome {
  if (lastDay !== null && lastDay <= endingOn) throw refusal("lastDay", "not-later");
  const extend: Redating = (version, end) =>
    end === endingOn ? { ...version, validity: { start: version.validity.start, end: lastDay } } : version;
  const changes: Changes = new Map();
  for (const versions of identitiesIn(content)) {
    const after = redated(versions, extend).filter(isMacro);
    if (!areSame(after, versions)) for (const [key, filed] of refile(dataset, versions, after)) changes.set(key, filed);
  }
  if (changes.size === 0) throw refusal("endingOn", "nothing-ends");
  return { summary: { action: "renew", subject: endingOn, count: changes.size }, changes, opens: null };
}
