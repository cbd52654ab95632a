import type { AnyElement } from "../network/elements";
import type { CommandOf, Outcome, Workplace } from "./commands";
import { until } from "./dating";
import { refile, sectionsAt, type Changes } from "./identity";
import { refusal } from "./refusal";
import { areSame, locate, nameOf, rewrite, subjectOf, targetOf, type Located } from "./tree";

type Ending = <Version extends AnyElement>(version: Version) => Version[];

const MOST_NAMED = 5;

/** No section may outlast its end point. */
function ended(workplace: Workplace, located: Located, withSections: boolean, end: Ending): Changes {
  const { dataset } = workplace;
  const { element, versions } = located;
  const after = rewrite(located, end);
  // Of two entries for one place, the other may stay.
  const stays = after.some((version) => end(version)[0] !== version);
  const atPoint = element.kind === "point" && !stays ? sectionsAt(workplace, element.id) : [];
  const sections = atPoint.filter((section) => !areSame(section.flatMap(end), section));
  if (sections.length > 0 && !withSections) {
    const names = sections.slice(0, MOST_NAMED).flatMap((section) => section.slice(0, 1).map(nameOf));
    throw refusal("withSections", "has-sections", names.join(", "));
  }
  return new Map([
    ...(areSame(after, versions) ? [] : refile(dataset, versions, after)),
    ...sections.flatMap((section) => [...refile(dataset, section, section.flatMap(end))]),
  ]);
}

export function close(workplace: Workplace, { target, lastDay, withSections }: CommandOf<"close">): Outcome {
  const located = locate(workplace, target);
  if (until(located.element, lastDay).length === 0) throw refusal("lastDay", "end-before-start");
  const changes = ended(workplace, located, withSections, (version) => until(version, lastDay));
  return {
    summary: { action: "close", subject: subjectOf(workplace, located.chain), count: changes.size },
    changes,
    opens: target,
  };
}

export function remove(workplace: Workplace, { target, withSections }: CommandOf<"remove">): Outcome {
  const located = locate(workplace, target);
  const { chain, versions, key } = located;
  const changes = ended(workplace, located, withSections, () => []);
  return {
    summary: { action: "remove", subject: subjectOf(workplace, chain), count: changes.size },
    changes,
    // Without its last tunnel, a track has no place in the XML for a fire category. That is no new gap.
    copiedFrom: changes.get(key),
    opens: chain.length > 1 ? targetOf(workplace.dataset, versions, chain.slice(0, -1)) : null,
  };
}
