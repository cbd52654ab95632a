/** Article 6(2) asks for a report every four months, and fixes no days. These periods are the thirds of a year. */
import { z } from "zod";
import { isoDate, type IsoDate } from "../../network/validity";

/** 2024-1 is January to April 2024. */
export const periodSchema = z.string().regex(/^[1-9]\d{3}-[123]$/);

export interface Period {
  readonly id: string;
  readonly from: IsoDate;
  readonly to: IsoDate;
  readonly dayBefore: IsoDate;
}

export function periodById(id: string): Period {
  const [year = 0, third = 1] = id.split("-").map(Number);
  const day = (months: number, date: number): IsoDate => isoDate(new Date(Date.UTC(year, months, date)));
  return { id, from: day(4 * third - 4, 1), to: day(4 * third, 0), dayBefore: day(4 * third - 4, 0) };
}

export const periodOf = (date: IsoDate): Period =>
  periodById(`${date.slice(0, 4)}-${Math.ceil(Number(date.slice(5, 7)) / 4)}`);

/** Twenty years. */
const MOST_PERIODS = 60;

/** From the period of the last day back to that of the first. */
export function periodsBetween(first: IsoDate, last: IsoDate): Period[] {
  const periods: Period[] = [];
  for (let period = periodOf(last); periods.length < MOST_PERIODS; period = periodOf(period.dayBefore)) {
    periods.push(period);
    if (period.from <= first) break;
  }
  return periods;
}
