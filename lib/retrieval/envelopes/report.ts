import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { trainRows } from "../../language/train-words";
import { words } from "../../language/words";
import type { Network } from "../../snapshot/network";
import { lapseFacts } from "../datasets";
import { nameOfSection, pointName } from "../interfaces/boundary";
import { numberOrId } from "../parameters";
import type { Envelope } from "./envelope";
import {
  bandWords,
  envelopeSummary,
  governingWords,
  parametersRead,
  requirementName,
  tradeOffWords,
  valueWords,
} from "./envelope-words";
import type { Finding, Occurrence } from "./finding";
import type { Place } from "./gather";
import { vehicleOf } from "./vehicle";

type Texts = typeof messages.design;

export const placeName = (network: Network, place: Place): string =>
  "stated" in place ? nameOfSection(network, place) : pointName(place);

const table = (
  name: keyof Texts["table"],
  columns: (keyof Texts["column"])[],
  rows: ReportTable["rows"],
): ReportTable => ({
  name: words(`design.table.${name}`),
  columns: columns.map((column) => words(`design.column.${column}`)),
  rows,
});

const figureOf = ({ requirement }: Finding, amount: number): number =>
  requirement.source.over === "line" ? amount / 1000 : amount;
const measureOf = ({ requirement }: Finding): string => words(`design.measure.${requirement.source.over}`);

/** An amount, its measure, and its percentage rounded down. */
const measured = (finding: Finding, amount: number): ReportCell[] => [
  figureOf(finding, amount),
  measureOf(finding),
  finding.total > 0 ? Math.floor((amount * 1000) / finding.total) / 10 : null,
];

export function envelopeReport(network: Network, envelope: Envelope, coverage: number): Report {
  const { name, findings, lengthMetres, linkMetres, datasets } = envelope;
  const where = ({ places }: Occurrence): string => places.map((place) => placeName(network, place)).join("; ");
  const rowsOf = (rows: (finding: Finding) => ReportCell[][]): ReportCell[][] =>
    findings.flatMap((finding) => rows(finding).map((row) => [requirementName(finding.requirement), ...row]));

  const requirements = rowsOf((finding) => [
    [
      parametersRead(finding.requirement).map(numberOrId).join(", "),
      governingWords(finding),
      ...measured(finding, finding.steps.at(-1)?.covered ?? finding.asksNothing),
      figureOf(finding, finding.noData),
      tradeOffWords(finding),
      where(finding.governedBy),
    ],
  ]);
  const tradeOffs = rowsOf((finding) =>
    finding.tradeOff.map(({ value, covered }) => [
      valueWords(finding.requirement, value),
      ...measured(finding, covered),
    ]),
  );
  const distributions = rowsOf((finding) => [
    ...finding.distribution.map((band) => [bandWords(finding.requirement, band), ...measured(finding, band.amount)]),
    [words("design.asksNothing"), ...measured(finding, finding.asksNothing)],
    [words("design.noData"), ...measured(finding, finding.noData)],
  ]);
  const setApart = rowsOf((finding) =>
    finding.setApart.map((one) => [one.value, figureOf(finding, one.amount), measureOf(finding), where(one)]),
  );
  const vehicle = trainRows(vehicleOf(envelope, coverage)).map(({ label, value }) => [label, value]);
  return {
    title: words("design.titleOf", { name }),
    facts: [
      ...(envelope.searched ? [[words("search.title"), envelope.searched] as const] : []),
      [words("design.column.result"), envelopeSummary(envelope)],
      [
        words("design.column.method"),
        words("design.method", { kilometres: lengthMetres / 1000, links: linkMetres / 1000 }),
      ],
      [words("design.vehicle.coverage"), words("design.share", { share: coverage / 100 })],
      ...lapseFacts(datasets),
    ],
    tables: [
      table(
        "requirements",
        ["requirement", "parameter", "governing", "covers", "measure", "percent", "noData", "tradeOff", "where"],
        requirements,
      ),
      table("tradeOffs", ["requirement", "vehicle", "covers", "measure", "percent"], tradeOffs),
      table("distributions", ["requirement", "stated", "amount", "measure", "percent"], distributions),
      table("setApart", ["requirement", "stated", "amount", "measure", "where"], setApart),
      table("vehicle", ["requirement", "vehicle"], vehicle),
    ],
  };
}
