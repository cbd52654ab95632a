import type { Report } from "../../formats/report/report";
import { words } from "../../language/words";
import type { IsoDate } from "../../network/validity";
import type { BoardTrain } from "./board";

const COLUMNS = ["train", "company", "departure", "journey", "verdict", "reason", "toConfirm", "braking"] as const;

/** The places at which its sections begin and end. */
export const journeyOf = ({ sections }: BoardTrain): string =>
  sections
    .flatMap(({ origin, destination }) => [origin.name, destination.name])
    .filter((name, index, all) => name !== all[index - 1])
    .join(" – ");

export const openQuestionsOf = ({ sections }: BoardTrain): number =>
  sections.reduce((sum, { openQuestions }) => sum + openQuestions, 0);

/** With several sections, the train's own sentence only counts them. The first that decides gives the reason. */
export function reasonOf({ sections, verdict, summary }: BoardTrain): string {
  const deciding = sections.find((section) => section.verdict === verdict);
  if (!deciding || sections.length === 1 || verdict === "compatible") return summary;
  const { origin, destination } = deciding;
  return words("board.day.onSection", { from: origin.name, to: destination.name, reason: deciding.summary });
}

export function boardReport(day: IsoDate, trains: readonly BoardTrain[]): Report {
  const title = words("board.title");
  const rows = trains.map((train) => [
    train.trainNumber,
    train.company,
    train.departure,
    journeyOf(train),
    words(`board.verdict.${train.verdict}`),
    reasonOf(train),
    openQuestionsOf(train),
    train.braking?.message ?? null,
  ]);
  const columns = COLUMNS.map((column) => words(`board.column.${column}`));
  return { title, facts: [[words("board.day.field"), day]], tables: [{ name: title, columns, rows }] };
}
