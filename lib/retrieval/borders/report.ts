import type { Report } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import { sideWords, subjectName, transitionAdvice, transitionInShort } from "../interfaces/transition-words";
import { disagreementWords, uncomparedWords } from "./border-words";
import type { Borders } from "./crossings";

const headings = (...columns: (keyof typeof messages.borders.column)[]): string[] =>
  columns.map((column) => words(`borders.column.${column}`));

export const bordersReport = ({ state, releases, crossings }: Borders): Report => ({
  title: words("borders.title"),
  facts: [
    [words("borders.column.state"), state ?? words("indicators.scope.whole")],
    ...releases.flatMap(({ dataset, lapsedAfter: date }) =>
      date ? [[words("indicators.caution.label"), words("elements.validity.lapsed", { dataset, date })] as const] : [],
    ),
  ],
  tables: [
    {
      name: words("borders.title"),
      columns: headings(
        "status",
        "state",
        "point",
        "name",
        "neighbour",
        "pointThere",
        "nameThere",
        "changes",
        "uncompared",
        "disagreements",
        "nearest",
        "metres",
      ),
      rows: crossings.map((crossing) => {
        const { status, here, there, neighbour, nearest, transitions, disagreements } = crossing;
        const changes = transitions.map((one) =>
          words("borders.change", { subject: subjectName(one.subject), change: transitionInShort(one) }),
        );
        return [
          words(`borders.status.${status}.name`),
          here.state,
          here.point,
          here.name,
          neighbour,
          there?.point ?? null,
          there?.name ?? null,
          changes.join("; "),
          uncomparedWords(crossing),
          disagreements.map(disagreementWords).join("; "),
          nearest?.point ?? null,
          nearest?.metres ?? null,
        ];
      }),
    },
    {
      name: words("borders.column.changes"),
      columns: headings("point", "state", "neighbour", "subject", "here", "there", "advice"),
      rows: crossings.flatMap(({ here, neighbour, transitions }) =>
        transitions.map((one) => [
          here.point,
          here.state,
          neighbour,
          subjectName(one.subject),
          sideWords(one.subject, one.here),
          sideWords(one.subject, one.there),
          transitionAdvice(one),
        ]),
      ),
    },
  ],
});
