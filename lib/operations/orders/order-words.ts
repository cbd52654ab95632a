import { words } from "../../language/words";
import { ORDER_FORMS, type OrderType } from "./forms";
import type { Entry, OrderContent, OrderPlace, Stretch, WrittenOrder } from "./order";
import type { OrderFault } from "./refusal";

type Named = Pick<OrderContent, "points">;

export const orderName = (type: OrderType): string =>
  words("orders.name", { type, title: words(`orders.titles.${type}`) });

export const trainLabel = (type: OrderType): string =>
  words(ORDER_FORMS[type].shunting ? "orders.fields.movementNumber" : "orders.fields.trainNumber");

export function placeWords({ points }: Named, { point, kilometre, signal }: OrderPlace): string {
  const parts = [
    points.find(({ id }) => id === point)?.name,
    kilometre && words("orders.entries.kilometre", { kilometre }),
    signal && words("orders.entries.signal", { signal }),
  ];
  return parts.filter(Boolean).join(", ");
}

/** A line for each dotted line that is filled in. */
function entryLines(order: Named, { kind, value }: Entry): string[] {
  const ends = ({ from, to }: Stretch): Record<keyof Stretch, string> => ({
    from: placeWords(order, from),
    to: placeWords(order, to),
  });
  switch (kind) {
    case "tick":
      return [];
    case "place":
      return [placeWords(order, value)];
    case "stretch":
      return [words("orders.entries.stretch", ends(value))];
    case "speedLimits":
      return value.map((limit) => words("orders.entries.speedLimit", { speed: limit.speed, ...ends(limit) }));
    case "speed":
    case "distance":
    case "orderNumber":
      return [words(`orders.entries.${kind}`, { value })];
    case "phrase":
    case "text":
      return [value];
  }
}

export interface WordedBox {
  readonly number: number;
  readonly label: string;
  readonly ticked: boolean;
  readonly lines: readonly string[];
}

/** Every box of the order's form, ticked or not. */
export const boxesOf = (order: OrderContent): WordedBox[] =>
  ORDER_FORMS[order.type].boxes.map(({ instruction }, index) => {
    const entry = order.instructions[instruction];
    const label = words(`orders.instructions.${instruction}`);
    return { number: index + 1, label, ticked: entry !== undefined, lines: entry ? entryLines(order, entry) : [] };
  });

/** What the log says of an order: a line for each ticked box. */
export const instructionWords = (order: OrderContent): string[] =>
  boxesOf(order)
    .filter(({ ticked }) => ticked)
    .map(({ label, lines }) =>
      lines.length > 0 ? words("orders.entries.filledIn", { label, entry: lines.join("; ") }) : label,
    );

export function statusWords({ status, revokedBy }: WrittenOrder): string | null {
  if (revokedBy) return words("orders.status.revoked", { number: revokedBy.authorisationNumber });
  return status && words("orders.status.open");
}

/** How the form of order 04 offers an open order 03. */
export const offerWords = (order: WrittenOrder): string =>
  words("orders.form.offer", {
    number: order.authorisationNumber,
    train: order.trainNumber,
    day: order.date,
    time: order.time,
    place: placeWords(order, order.at),
  });

export const faultWords = ({ cause, ...values }: OrderFault): string => words(`orders.refused.${cause}`, values);
