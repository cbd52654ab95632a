export interface GradientStep {
  readonly millimetresPerMetre: number;
  /** Where the step starts. Null for a bare gradient, and for the first of a Table 1 chain. */
  readonly kilometre: number | null;
}

/** A value as it is meant, whichever vocabulary stated it. */
export type Datum =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "number"; readonly number: number }
  | { readonly kind: "numbers"; readonly numbers: readonly number[] }
  | { readonly kind: "yes-no"; readonly yes: boolean; readonly link?: string }
  | {
      readonly kind: "choice";
      /** The XML's label wherever the value has one, so that both vocabularies compare alike. */
      readonly label: string;
      /** The XML's code, if there is one. */
      readonly code: string | null;
      readonly figure?: number;
    }
  | { readonly kind: "gradients"; readonly steps: readonly GradientStep[] }
  | {
      readonly kind: "location";
      readonly latitude: number | null;
      readonly longitude: number | null;
      readonly kilometre: number | null;
      readonly line: string | null;
    };

/** Why a given value cannot be used. */
export type Fault = "empty" | "malformed" | "unknown-code" | "placeholder";

/** Reads "+002", "05.0" and "0,1". */
export function parseDecimal(text: string): number | undefined {
  if (!/^[+-]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return undefined;
  const number = Number(text.replace(",", ".")) + 0;
  return Number.isFinite(number) ? number : undefined;
}

export function parseYesNo(text: string): Datum | undefined {
  const answer = text.toUpperCase();
  return answer === "Y" || answer === "N" ? { kind: "yes-no", yes: answer === "Y" } : undefined;
}

/** YYYY-MM-DD, and a day that exists. */
export const isCalendarDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && new Date(text).toISOString().startsWith(text);
