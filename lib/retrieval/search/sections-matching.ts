import type { SectionInForce, TrackInForce } from "../../network/in-force";
import { carry } from "./carry";
import { topOf } from "./levels";
import type { Marks } from "./marks";
import { Matching } from "./matching";
import { levelOf, type Searched } from "./rows";
import type { Search } from "./terms";

export interface MatchingSection {
  readonly section: SectionInForce;
  /** Those of its tracks that the search is about. */
  readonly tracks: readonly TrackInForce[];
}

/** Where the search puts conditions on the line, only the tracks that meet one of them. */
function tracksBehind(matching: Matching): Marks {
  const { searched, search, found } = matching;
  const related = carry(searched, found, search.element, "section-track");
  if (search.element === "section-track" || search.element === "section-tunnel") return related;
  return related.and(matching.askedFor("section-track", (kind) => topOf(kind) === "section") ?? related);
}

/** The sections and tracks behind a result. For a point, or anything in one, those that adjoin it. */
export async function sectionsMatching(snapshot: Searched, search: Search): Promise<MatchingSection[]> {
  const matching = await Matching.of(snapshot, search);
  const marks = tracksBehind(matching);
  const { parents } = levelOf(snapshot, "section-track");
  let row = 0;
  return snapshot.network.sections.flatMap((section, edge) => {
    const first = row;
    while (parents[row] === edge) row++;
    const tracks = section.tracks.filter((_, index) => marks.has(first + index));
    const foundItself = search.element === "section" && matching.found.has(edge);
    return tracks.length > 0 || foundItself ? [{ section, tracks }] : [];
  });
}
