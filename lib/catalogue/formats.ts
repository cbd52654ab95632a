import type { CodeList } from "./code-list";

/** A format of Table 1 of Decision 2011/633/EU. docs/reference/validation.md shows each written out. */
export type Table1Format =
  | { readonly kind: "text" | "declaration" | "location" | "gradient-chain" | "op-code" | "load-capability" | "yes-no" }
  /** Not in Table 1: a calendar day, as YYYY-MM-DD. */
  | { readonly kind: "date" }
  /** The picture is the Decision's own: "NN.N" is at most two digits and one decimal. */
  | { readonly kind: "number" | "text-or-number"; readonly picture: string; readonly signed?: true }
  /** The answer `linkWith` points to a document. */
  | { readonly kind: "yes-no-link"; readonly linkWith: "Y" | "N"; readonly linkOptional?: true }
  | {
      readonly kind: "one-of" | "many-of";
      readonly options: readonly string[];
      /** Whether "other" is allowed: bare, with any specification, or with one of this shape. */
      readonly other?: "bare" | "specify" | RegExp;
      /** The Decision's list cannot say that nothing is installed, so "none" states an empty selection. */
      readonly orNone?: true;
    };

/** A format of the XML of Decision 2014/880/EU and Regulation (EU) 2019/777. */
export type XmlFormat =
  | { readonly kind: "text" | "number" | "yes-no" | "gradient-step" | "location" }
  /** Several numbers, with spaces or "+" between them. */
  | { readonly kind: "numbers"; readonly count: number }
  | {
      readonly kind: "list";
      readonly list: CodeList;
      /** A number that goes with the code: "90 100" is line category D4 at 100 km/h. */
      readonly figure?: "after" | "optionally-after" | "before";
      /** Some editions of the XML answer Y or N in place of a code. */
      readonly orYesNo?: true;
    };

export const text = { kind: "text" } as const;
export const yesNo = { kind: "yes-no" } as const;
export const location = { kind: "location" } as const;

export const declarationNumber: Table1Format = { kind: "declaration" };
export const yesWithLink: Table1Format = { kind: "yes-no-link", linkWith: "Y" };
export const digits = (picture: string): Table1Format => ({ kind: "number", picture });
export const oneOf = (options: readonly string[], other?: "specify" | RegExp): Table1Format => ({
  kind: "one-of",
  options,
  other,
});
export const manyOf = (options: readonly string[], other?: "bare" | "specify"): Table1Format => ({
  kind: "many-of",
  options,
  other,
});
export const systemsOrNone = (options: readonly string[]): Table1Format => ({
  kind: "many-of",
  options,
  other: "specify",
  orNone: true,
});

export const decimal: XmlFormat = { kind: "number" };
export const coded = (list: CodeList): XmlFormat => ({ kind: "list", list });
