import { identify } from "../catalogue/catalogue";
import { cellWords, findingDetail, findingTitle } from "../language/finding-words";
import { currentLanguage } from "../language/language";
import { term } from "../language/local";
import { words } from "../language/words";
import { groupBy } from "../network/group-by";
import type { Finding } from "../validation/findings";
import { isNotImported } from "../validation/reading-rules";
import type { FindingGroup, Report } from "../validation/report";

const CAUSES_SHOWN = 5;
const PARAMETERS_NAMED = 2;

export function findingInWords(finding: Finding): string {
  const place = [
    finding.line === undefined ? "" : words("command.line", { line: String(finding.line) }),
    finding.cell && cellWords(finding.cell),
    finding.element?.path.join(" / "),
  ]
    .filter(Boolean)
    .join(", ");
  return [place, findingDetail(finding)].filter(Boolean).join(": ");
}

const nameOf = ({ kind, parameter }: FindingGroup): string | undefined =>
  parameter && term((kind && identify(kind, parameter)?.parameter.name) || parameter);
const total = (groups: readonly FindingGroup[]): number => groups.reduce((sum, group) => sum + group.count, 0);

function heading(groups: readonly [FindingGroup, ...FindingGroup[]]): string {
  const [{ severity, rule }] = groups;
  const names = [...new Set(groups.flatMap((group) => nameOf(group) ?? []))];
  const about = [...names.slice(0, PARAMETERS_NAMED), ...(names.length > PARAMETERS_NAMED ? ["…"] : [])].join("; ");
  return `${words(`command.severity.${severity}`).padEnd(7)} ${total(groups).toLocaleString(currentLanguage().locale).padStart(7)}  ${findingTitle(rule)}${about && `: ${about}`}`;
}

const examples = (groups: readonly FindingGroup[]): string[] =>
  groups.flatMap((group) => group.examples).map((finding) => `${" ".repeat(19)}${findingInWords(finding)}`);

/** Every error with its places and all that is not imported, then the largest other causes. With `all`, each parameter apart, with examples. */
export function reportInWords({ groups, gapsBeyondXml }: Report, all = false): string[] {
  if (all) return groups.flatMap((group) => [heading([group]), ...examples([group])]);

  const causes = [...groupBy(groups, (group) => group.rule).values()].filter(([{ rule }]) => rule !== "beyond-xml");
  const inFull = causes.filter(([group]) => group.severity === "error" || isNotImported(group));
  const others = causes
    .filter((cause) => !inFull.includes(cause))
    .sort((a, b) => a[0].severity.localeCompare(b[0].severity) || total(b) - total(a));
  const hidden = others.length - CAUSES_SHOWN;
  return [
    ...inFull.flatMap((cause) => [heading(cause), ...examples(cause)]),
    ...others.slice(0, CAUSES_SHOWN).map(heading),
    ...(hidden > 0 ? [words("command.moreCauses", { count: hidden })] : []),
    ...(gapsBeyondXml > 0 ? [words("command.beyondXml", { count: gapsBeyondXml })] : []),
  ];
}
