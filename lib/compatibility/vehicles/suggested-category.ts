import { LINE_CATEGORIES } from "../choices";

/** In EN 15528 the letter stands for tonnes per axle, and the digit for tonnes per metre. */
const PER_AXLE: Readonly<Record<string, number>> = { A: 16, B: 18, C: 20, D: 22.5, E: 25 };
const PER_METRE: Readonly<Record<string, number>> = { 1: 5.0, 2: 6.4, 3: 7.2, 4: 8.0, 5: 8.8 };

/** The lightest category that bears these loads. Axle spacing counts too, so a user must confirm it. */
export const suggestedCategory = (tonnesPerAxle: number, tonnesPerMetre: number): string | undefined =>
  LINE_CATEGORIES.filter((category) => /^[A-E]\d?$/.test(category)).find(
    ([letter = "", digit = "1"]) =>
      tonnesPerAxle <= (PER_AXLE[letter] ?? 0) && tonnesPerMetre <= (PER_METRE[digit] ?? 0),
  );
