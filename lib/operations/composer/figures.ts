/** A figure as it is typed, and as a message holds it. */
export interface Measure {
  /** How many may be typed. */
  readonly decimals: number;
  /** The message's units in one of the form's: 1000 where tonnes are typed and kilograms sent. */
  readonly scale: number;
}

export const WHOLE: Measure = { decimals: 0, scale: 1 };
export const TENTHS: Measure = { decimals: 1, scale: 1 };
export const METRES_AS_CM: Measure = { decimals: 2, scale: 100 };
export const TONNES_AS_KG: Measure = { decimals: 3, scale: 1000 };

/** NaN for what is no such figure. A whole number takes no separator: 1.200 is 1200 t to some, and 1.2 t to others. */
export function figureIn(text: string, { decimals, scale }: Measure): number | undefined {
  const plain = text.replace(/\s/g, "").replace(",", ".");
  if (plain === "") return undefined;
  const shape = decimals === 0 ? /^\d{1,9}$/ : new RegExp(`^\\d{1,9}(\\.\\d{0,${decimals}})?$`);
  if (!shape.test(plain)) return NaN;
  return scale === 1 ? Number(plain) : Math.round(Number(plain) * scale);
}

export const figureText = (figure: number | undefined, { scale }: Measure): string =>
  figure === undefined ? "" : Number.isNaN(figure) ? "?" : String(figure / scale);
