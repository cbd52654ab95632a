import type { Cell } from "./cell";
import { dateOrderIn, type DateOrder } from "./dates";
import { decimalMarkIn, type DecimalMark } from "./numbers";
import { lostItsPoint } from "./retyped";

/** How one file writes numbers and dates, as its unambiguous cells show. */
export class Habits {
  private readonly marks = { ".": 0, ",": 0 };
  private readonly points = { lost: 0, kept: 0 };
  private readonly orders = new Set<DateOrder>();

  noteNumber({ text, type }: Cell): void {
    const mark = type === "number" ? undefined : decimalMarkIn(text);
    if (mark) this.marks[mark] += 1;
  }

  /** Compares a number with what was written there. */
  noteOriginal(cell: Cell, original: string): void {
    if (lostItsPoint(cell, original)) this.points.lost += 1;
    else if (/\.\d{3}$/.test(original)) this.points.kept += 1;
  }

  /** Whether the cell is the original, in a file whose decimal points were mostly taken for separators of thousands. */
  droppedPointOf(cell: Cell, original: string): boolean {
    return this.points.lost > this.points.kept && lostItsPoint(cell, original);
  }

  noteDate({ text }: Cell): void {
    const order = dateOrderIn(text);
    if (order) this.orders.add(order);
  }

  get decimalMark(): DecimalMark | undefined {
    const { ".": points, ",": commas } = this.marks;
    return points === commas ? undefined : points > commas ? "." : ",";
  }

  get dateOrder(): DateOrder | undefined {
    return this.orders.size === 1 ? [...this.orders][0] : undefined;
  }
}
