/** The form's inputs are named by their path in the request, so that a refusal finds its input. */
import type { Entered } from "@/components/access/request-form";
import { INSTRUCTIONS, ORDER_FORMS, type Box, type OrderType } from "@/lib/operations/orders/forms";

export const boxField = ({ instruction }: Box): string => `instructions.${instruction}`;
export const tickField = ({ instruction }: Box): string => `ticked.${instruction}`;

const placeIn = (entered: Entered, field: string): object =>
  Object.fromEntries(
    ["point", "kilometre", "signal"].map((part) => [part, entered[`${field}.${part}`]?.trim() || undefined]),
  );

const stretchIn = (entered: Entered, field: string): object => ({
  from: placeIn(entered, `${field}.from`),
  to: placeIn(entered, `${field}.to`),
});

function entryIn(entered: Entered, box: Box): unknown {
  const field = boxField(box);
  switch (INSTRUCTIONS[box.instruction]) {
    case "tick":
      return true;
    case "place":
      return placeIn(entered, field);
    case "stretch":
      return stretchIn(entered, field);
    case "speedLimits":
      return Array.from({ length: box.lines ?? 1 }, (_, line) => `${field}.${line}`)
        .filter((line) => `${line}.speed` in entered)
        .map((line) => ({ speed: Number(entered[`${line}.speed`]), ...stretchIn(entered, line) }));
    case "speed":
    case "distance":
    case "orderNumber":
      return Number(entered[field]);
    case "phrase":
    case "text":
      return entered[field] ?? "";
  }
}

export function orderRequestOf(type: OrderType, organisation: string, entered: Entered): object {
  const { signalBox, date, time, trainNumber, track } = entered;
  const ticked = ORDER_FORMS[type].boxes.filter((box) => box.always ?? tickField(box) in entered);
  const instructions = Object.fromEntries(ticked.map((box) => [box.instruction, entryIn(entered, box)]));
  return { type, organisation, signalBox, date, time, trainNumber, at: placeIn(entered, "at"), track, instructions };
}
