import { InvalidArgumentError } from "commander";
import { PARAMETERS } from "../catalogue/catalogue";
import { words } from "../language/words";
import { parseDatasetId } from "../network/dataset-id";
import { isoDate } from "../network/validity";

export function day(text: string): string {
  const moment = new Date(`${text}T00:00:00Z`);
  if (Number.isNaN(moment.getTime()) || isoDate(moment) !== text)
    throw new InvalidArgumentError(words("command.badDate"));
  return text;
}

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most)
      throw new InvalidArgumentError(words("command.badNumber", { least, most }));
    return Number(text);
  };

export function datasetId(text: string): string {
  const id = parseDatasetId(text);
  if (id === null) throw new InvalidArgumentError(words("command.badDataset"));
  return id;
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export function table1Numbers(number: string, earlier: readonly string[] = []): string[] {
  if (!PARAMETERS.some(({ table1 }) => table1?.number === number))
    throw new InvalidArgumentError(words("command.badRequired", { number }));
  return repeated(number, earlier);
}
