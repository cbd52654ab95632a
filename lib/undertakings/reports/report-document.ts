/** The report as it is read: the verdict, then the reasons, then the details. */
import type { Block, Document } from "../../formats/pdf/document";
import { toneOfVerdict } from "../../formats/report/tones";
import { kilometres, words } from "../../language/words";
import { lengthOfSpan } from "../../retrieval/open-questions/extent";
import { metresByOutcome } from "../../retrieval/routes/tally";
import { findingBlocks, inOrderBlocks } from "./finding-blocks";
import { routeMap } from "./map/route-map";
import { endsOf, madeWords, Places, releaseWords } from "./report-words";
import type { RouteReport } from "./route-report";
import { speedStretches } from "./speeds";

type Facts = (readonly [string, string])[];

/** What the first page says of the journey, and the workbook's first sheet. */
export function overviewFacts(report: RouteReport): Facts {
  const { journey, trains, sections, reversals, verdict } = report;
  const [places, metres] = [new Places(report), metresByOutcome(sections)];
  const shares = { ...metres, pass: metres.pass + metres["not-applicable"] };
  const outcomes = (["fail", "unknown", "condition", "pass"] as const)
    .filter((outcome) => shares[outcome] > 0)
    .map((outcome) => words(`reports.document.share.${outcome}`, { length: kilometres(shares[outcome]) }));
  const facts: Facts = [
    ...journey,
    [words("reports.document.length"), kilometres(report.lengthMetres)],
    [words("reports.document.outcomes"), verdict ? outcomes.join("; ") : ""],
    [words("reports.document.train"), trains.flatMap(({ name }) => name ?? []).join("; ")],
    [words("reports.document.reversals"), places.list(reversals.map((index) => [index, index]))],
  ];
  return facts.filter(([, value]) => value !== "");
}

export const sourceFacts = (report: RouteReport): Facts => [
  [words("reports.document.rulesVersion"), String(report.rulesVersion)],
  [
    words("reports.document.decisionsOf"),
    report.company ? words("reports.document.company", { code: report.company }) : words("reports.document.noCompany"),
  ],
  [words("reports.document.made"), madeWords(report)],
  ...report.releases.map((release) => [release.dataset, releaseWords(release)] as const),
];

function speedBlocks(report: RouteReport, places: Places): Block[] {
  if (!report.verdict || report.sections.length === 0) return [];
  const figure = (value: number): string => words("reports.document.figure", { value });
  const name = words("reports.document.speeds");
  const columns = [
    { name: words("reports.columns.start"), share: 2, figures: true },
    { name: words("reports.columns.from"), share: 6 },
    { name: words("reports.columns.to"), share: 6 },
    { name: words("reports.columns.length"), share: 2.4, figures: true },
    { name: words("reports.columns.speed"), share: 2.8, figures: true },
  ];
  const rows = speedStretches(report).map(({ span, speed }) => [
    figure(places.kilometre(span[0])),
    ...span.map((index) => places.name(index)),
    figure(lengthOfSpan(places.along, span) / 1000),
    typeof speed === "number" ? String(speed) : words(`reports.document.noSpeed.${speed}`),
  ]);
  return [
    { kind: "heading", text: name },
    { kind: "paragraph", text: words("reports.document.speedsText"), minor: true },
    { kind: "table", name, columns, rows },
  ];
}

export async function reportDocument(report: RouteReport): Promise<Document> {
  const places = new Places(report);
  const ends = endsOf(report);
  const { edition, date } = report;
  const citation = words("shell.asOf.citation", { edition, date });
  const register = [words("reports.document.register"), citation] as const;
  return {
    title: words("reports.document.title"),
    subtitle: words("decisions.between", ends),
    warning: report.invented ? words("shell.invented") : null,
    footer: words("reports.document.footer", { ...ends, citation, made: madeWords(report) }),
    created: new Date(report.madeAt),
    blocks: [
      { kind: "verdict", tone: toneOfVerdict(report.verdict), text: report.summary },
      { kind: "facts", rows: [...overviewFacts(report), register] },
      { kind: "drawing", description: words("reports.map.description", ends), drawing: await routeMap(report) },
      { kind: "paragraph", text: words("reports.map.caption"), minor: true },
      { kind: "paragraph", text: words("reports.document.responsible") },
      ...findingBlocks(report, places),
      ...inOrderBlocks(report),
      ...speedBlocks(report, places),
      ...report.trains.flatMap(({ title, rows }): Block[] => [
        { kind: "heading", text: title },
        { kind: "facts", rows, paired: true },
      ]),
      { kind: "heading", text: words("reports.document.points") },
      { kind: "paragraph", text: report.points.map(({ name }) => name).join(" – "), minor: true },
      { kind: "paragraph", text: words("reports.document.hiddenReversal"), minor: true },
      { kind: "heading", text: words("reports.document.sources") },
      { kind: "facts", rows: [register, ...sourceFacts(report)] },
      {
        kind: "signature",
        heading: words("reports.document.signing"),
        statement: words("reports.document.signingText", { verdict: report.verdict ?? "none" }),
        fields: (["name", "date", "signature"] as const).map((field) => words(`reports.document.sign.${field}`)),
      },
    ],
  };
}
