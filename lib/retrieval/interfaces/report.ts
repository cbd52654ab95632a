import type { Report, ReportTable } from "../../formats/report/report";
import { listOf, term } from "../../language/local";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import { lapseFacts } from "../datasets";
import { numberOrId } from "../parameters";
import { pointName } from "./boundary";
import type { Said } from "./characteristics";
import { datasetsOf, type Installation } from "./installation";
import { sideWords, subjectName, transitionAdvice } from "./transition-words";
import { SUBJECTS, type Subject } from "./transitions";

export const subjectsInWords = (subjects: readonly Subject[]): string =>
  listOf(subjects.map((subject) => words(`installations.subjectInSentence.${subject}`)));

/** The answer, in a sentence or two. What could not be compared is never passed over. */
export function installationSummary({ boundaries, along }: Installation): string {
  const neighbours = [...boundaries, ...along].flatMap((place) => place.neighbours);
  if (neighbours.length === 0) return words("installations.summary.alone");
  const changing = SUBJECTS.filter((one) =>
    neighbours.some(({ transitions }) => transitions.some(({ subject }) => subject === one)),
  );
  const open = SUBJECTS.filter((one) => neighbours.some(({ uncompared }) => uncompared.includes(one)));
  const counts = {
    count: neighbours.filter(({ transitions }) => transitions.length > 0).length,
    total: neighbours.length,
  };
  return [
    changing.length > 0
      ? words("installations.summary.transitions", { ...counts, subjects: subjectsInWords(changing) })
      : words(open.length > 0 ? "installations.summary.noneFound" : "installations.summary.none", counts),
    ...(open.length > 0 ? [words("installations.summary.open", { ...counts, subjects: subjectsInWords(open) })] : []),
  ].join(" ");
}

const saidInWords = (said: readonly Said[]): string =>
  said.map(({ text, on }) => (on ? words("installations.report.saidOn", { text, on }) : text)).join(" | ");

const table = (
  name: "boundaries" | "transitions" | "characteristics",
  columns: (keyof typeof messages.installations.column)[],
  rows: ReportTable["rows"],
): ReportTable => ({
  name: words(`installations.report.${name}`),
  columns: columns.map((column) => words(`installations.column.${column}`)),
  rows,
});

export function installationReport(installation: Installation): Report {
  const { name, boundaries, along, characteristics } = installation;
  const compared = boundaries.flatMap(({ point, here, neighbours, rows }) =>
    neighbours.flatMap((neighbour, column) =>
      rows.flatMap(({ parameter, here: ours, there: { [column]: theirs } }) => {
        if (!theirs) return [];
        const values = [
          saidInWords(ours.said),
          saidInWords(theirs.said),
          words(`installations.likeness.${theirs.likeness}`),
        ];
        return [[pointName(point), here.name, neighbour.name, term(parameter.name), numberOrId(parameter), ...values]];
      }),
    ),
  );
  const transitions = [...boundaries, ...along].flatMap(({ point, here, neighbours }) =>
    neighbours.flatMap((neighbour) =>
      [
        ...neighbour.transitions.map((one) => [
          subjectName(one.subject),
          sideWords(one.subject, one.here),
          sideWords(one.subject, one.there),
          transitionAdvice(one),
        ]),
        ...neighbour.uncompared.map((subject) => [
          subjectName(subject),
          null,
          null,
          words("installations.likeness.cannot-be-compared"),
        ]),
      ].map((cells) => [pointName(point), here.name, neighbour.name, ...cells]),
    ),
  );
  const own = characteristics.flatMap(({ kind, rows }) =>
    rows.map(({ parameter, said }) => [
      words(`elements.members.${kind}`),
      term(parameter.name),
      numberOrId(parameter),
      saidInWords(said),
    ]),
  );
  return {
    title: words("installations.titleOf", { name }),
    facts: [
      [words("installations.column.result"), installationSummary(installation)],
      ...lapseFacts(datasetsOf(installation)),
    ],
    tables: [
      table(
        "boundaries",
        ["point", "section", "neighbour", "parameter", "number", "here", "there", "result"],
        compared,
      ),
      table("transitions", ["point", "section", "neighbour", "subject", "here", "there", "advice"], transitions),
      table("characteristics", ["element", "parameter", "number", "value"], own),
    ],
  };
}
