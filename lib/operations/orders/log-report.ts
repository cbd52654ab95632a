import type { Report, ReportCell } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import type { WrittenOrder } from "./order";
import { instructionWords, placeWords, statusWords } from "./order-words";
import type { Organisation } from "./organisation";
import type { LogFilter } from "./requests";

type Column = readonly [field: keyof typeof messages.orders.fields, cell: (order: WrittenOrder) => ReportCell];

const COLUMNS: readonly Column[] = [
  ["authorisationNumber", ({ authorisationNumber }) => authorisationNumber],
  ["type", ({ type }) => type],
  ["title", ({ type }) => words(`orders.titles.${type}`)],
  ["date", ({ date }) => date],
  ["time", ({ time }) => time],
  ["signalBox", ({ signalBox }) => signalBox],
  ["trainNumber", ({ trainNumber }) => trainNumber],
  ["at", (order) => placeWords(order, order.at)],
  ["track", ({ track }) => track],
  ["instructions", (order) => instructionWords(order).join("\n")],
  ["status", statusWords],
  ["recordedBy", ({ recordedBy }) => recordedBy],
  ["recordedAt", ({ recordedAt }) => recordedAt],
  // A CSV file has no other place for it.
  ["purpose", () => words("ertms.trainingNotice")],
];

export function logReport({ code }: Organisation, filter: LogFilter, orders: readonly WrittenOrder[]): Report {
  const facts = [
    [words("orders.fields.purpose"), words("ertms.trainingNotice")],
    [words("orders.fields.organisation"), code],
    [words("orders.fields.trainNumber"), filter.trainNumber],
    [words("orders.fields.date"), filter.day],
    [words("orders.fields.type"), filter.type],
    [words("orders.fields.status"), filter.open && words(`orders.log.open.${filter.open}`)],
  ] as const;
  return {
    title: words("orders.title"),
    facts: facts.flatMap(([label, value]) => (value ? [[label, value] as const] : [])),
    tables: [
      {
        name: words("orders.log.title"),
        columns: COLUMNS.map(([field]) => words(`orders.fields.${field}`)),
        rows: orders.map((order) => COLUMNS.map(([, cell]) => cell(order))),
        rowCount: orders.length,
      },
    ],
  };
}
