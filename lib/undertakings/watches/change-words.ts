/** A change in words, for the page and the feed alike. */
import type { Outcome } from "../../compatibility/outcome";
import { listOf } from "../../language/local";
import { kilometres, words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import type { IsoDate } from "../../network/validity";
import { routeQuery } from "../../retrieval/routes/address";
import type { Difference, Extent, FindingChange, Standing } from "./difference";
import type { Moment } from "./moments";
import { isForeign, keptWords } from "./result";
import type { ChangeCause, Watch } from "./watch";

export interface ChangePart {
  readonly title: string;
  readonly lines: readonly { readonly text: string; readonly where: string; readonly outcome?: Outcome }[];
}

const MOST_PLACES = 4;

const day = (date: IsoDate): Date => new Date(`${date}T12:00:00`);

export const checkAddress = ({ question }: Watch, { edition, date }: Moment): string =>
  `/route?${routeQuery({ ...question, edition, date })}`;

const standingWords = ({ found, verdict }: Standing): string =>
  verdict ? words(`check.verdict.${verdict}`) : words(found ? "watches.unchecked" : "watches.noRoute");

/** A sentence that was stored in another language gives way to its verdict. */
export const summaryWords = (standing: Standing): string =>
  isForeign(standing) ? standingWords(standing) : standing.summary;

export function causeWords(cause: ChangeCause, { date }: Moment): string {
  switch (cause.kind) {
    case "rules":
      return words("watches.cause.rules", { from: cause.from, to: cause.to });
    case "calendar":
      return words("watches.cause.calendar", { since: day(cause.since), date: day(date) });
    case "release": {
      const names = cause.releases.map(({ dataset, edition, effectiveFrom }) =>
        words("watches.cause.oneRelease", { dataset, edition: String(edition), date: day(effectiveFrom) }),
      );
      return words("watches.cause.release", { count: names.length, releases: listOf(names) });
    }
  }
}

const byFinding = (findings: readonly FindingChange[]): [FindingChange, ...FindingChange[]][] => [
  ...groupBy(findings, (finding) => finding.outcome + keptWords(finding)).values(),
];

/** The change in one sentence: the verdict if that is new, or else what has changed beneath it. */
export function headlineOf({ before, after, left, came, went, speeds }: Difference): string {
  const [was, is] = [standingWords(before), standingWords(after)];
  if (was !== is) return words("watches.headline.verdict", { was, is });
  const changed = [
    left.length > 0 && words("watches.headline.way"),
    before.lengthMetres !== after.lengthMetres && words("watches.headline.length"),
    came.length > 0 && words("watches.headline.came", { count: byFinding(came).length }),
    went.length > 0 && words("watches.headline.went", { count: byFinding(went).length }),
    speeds.length > 0 && words("watches.headline.speeds"),
  ].filter((part) => part !== false);
  return words("watches.headline.same", { is, changed: listOf(changed) });
}

function whereWords(extents: readonly Extent[]): string {
  const named = extents
    .toSorted((a, b) => b.lengthMetres - a.lengthMetres)
    .slice(0, MOST_PLACES)
    .map(({ from, to, lengthMetres }) =>
      from === to && lengthMetres === 0
        ? from
        : words("watches.extent", { from, to, length: kilometres(lengthMetres) }),
    );
  const more = extents.length - named.length;
  return listOf(more > 0 ? [...named, words("watches.morePlaces", { count: more })] : named);
}

const findingLines = (findings: readonly FindingChange[]): ChangePart["lines"] =>
  byFinding(findings).map((alike) => {
    const { outcome } = alike[0];
    const message = keptWords(alike[0]);
    const text = words("watches.finding", { outcome: words(`check.outcome.${outcome}`), message });
    return { text, where: whereWords(alike), outcome };
  });

function wayLines({ before, after, left, taken }: Difference): ChangePart["lines"] {
  const lengths = { before: kilometres(before.lengthMetres), after: kilometres(after.lengthMetres) };
  const lengthDiffers = before.found && after.found && before.lengthMetres !== after.lengthMetres;
  return [
    before.found !== after.found && { text: summaryWords(after), where: "" },
    lengthDiffers && { text: words("watches.way.length", lengths), where: "" },
    left.length > 0 && { text: words("watches.way.left"), where: whereWords(left) },
    taken.length > 0 && { text: words("watches.way.taken"), where: whereWords(taken) },
  ].filter((line) => line !== false);
}

function speedLines({ speeds }: Difference): ChangePart["lines"] {
  const speed = (limit: number | null): string =>
    limit === null ? words("watches.speed.unknown") : words("watches.speed.limit", { speed: limit });
  const textOf = ({ before, after }: Difference["speeds"][number]): string =>
    words("watches.speed.change", { before: speed(before), after: speed(after) });
  return Array.from(groupBy(speeds, textOf), ([text, alike]) => ({ text, where: whereWords(alike) }));
}

export const partsOf = (difference: Difference): ChangePart[] =>
  [
    { title: words("watches.part.way"), lines: wayLines(difference) },
    { title: words("watches.part.came"), lines: findingLines(difference.came) },
    { title: words("watches.part.went"), lines: findingLines(difference.went) },
    { title: words("watches.part.speeds"), lines: speedLines(difference) },
  ].filter(({ lines }) => lines.length > 0);
