import type { Cell } from "./cell";
import { dateOrderIn, type DateOrder } from "./dates";
import { decimalMarkIn, type DecimalMark } from "./numbers";

/** How one file writes numbers and dates, as its unambiguous cells show. */
export class Habits {
  private readonly marks = { ".": 0, ",": 0 };
  private readonly orders = new Set<DateOrder>();

  noteNumber({ text, type }: Cell): void {
    const mark = type === "number" ? undefined : decimalMarkIn(text);
    if (mark) this.marks[mark] += 1;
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
