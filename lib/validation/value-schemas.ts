import { z } from "zod";
import "../catalogue/without-eval";
import type { Parameter } from "../catalogue/catalogue";
import { foldLabel } from "../catalogue/code-list";
import { decodeTable1 } from "../catalogue/decode-table1";
import type { Table1Format } from "../catalogue/formats";
import { loadCapabilityLineCategories } from "../catalogue/lists/infrastructure";
import { onceEach } from "../network/once";

/** The Decision's notation for a format. It is the message of every issue that its schema raises. */
export function notationOf(format: Table1Format): string {
  switch (format.kind) {
    case "text":
      return "[CharacterString]";
    case "declaration":
      return "CC/RRRRRRRRRRRRRR/YYYY/NNNNNN";
    case "op-code":
      return "AANNNNNNNNNNNNNN";
    case "date":
      return "YYYY-MM-DD";
    case "location":
      return "WGS84 + NNN.NN + [CharacterString]";
    case "gradient-chain":
      return "NN.N (NNN.NN [CharacterString]) NN.N …";
    case "load-capability":
      return "E5-100, D4xL-100, …";
    case "number":
      return format.picture;
    case "text-or-number":
      return `[CharacterString] | ${format.picture}`;
    case "yes-no":
      return "Y | N";
    case "yes-no-link":
      if (format.linkWith === "N") return "Y | N https://…";
      return format.linkOptional ? "Y | Y https://… | N" : "Y https://… | N";
    case "one-of":
    case "many-of": {
      const other = format.other === "bare" ? "other" : "other: …";
      return [...format.options, ...(format.orNone ? ["none"] : []), ...(format.other ? [other] : [])].join(" | ");
    }
  }
}

/** "NN.N" allows two digits and one decimal. Zeros before and after change nothing. */
function patternOf(picture: string, signed = false): RegExp {
  const [whole = "", decimals = ""] = picture.split(".");
  const fraction = `(\\.(?=\\d)\\d{0,${decimals.length}}0*)?`;
  return new RegExp(`^${signed ? "[+-]" : "\\+"}?0*\\d{1,${whole.length}}${fraction}$`);
}

const pictured = (picture: string, signed = false): z.ZodType<string> => z.string().regex(patternOf(picture, signed));

/** For the many figures of a file, which need no schema's message. */
export const numberPattern = onceEach(({ picture, signed }: Extract<Table1Format, { picture: string }>) =>
  patternOf(picture, signed),
);
export const GRADIENT_PATTERN = patternOf("NN.N", true);

const fits = (schema: z.ZodType, value: unknown): boolean => schema.safeParse(value).success;

const text = z.string().regex(/\S/);
const link = z.url({ protocol: /^https?$/ }).regex(/^https?:\/\/\S+$/i);
const kilometre = pictured("NNN.NN", true);
const gradientSchema = z.string().regex(GRADIENT_PATTERN);

const degrees = (limit: number): z.ZodType<string> =>
  z
    .string()
    .regex(/^[+-]?\d+(\.\d+)?$/)
    .refine((value) => Math.abs(Number(value)) <= limit);

const words = (schema: z.ZodType): z.ZodType<string> => z.string().refine((value) => fits(schema, value.split(/\s+/)));

const placeOnLine = words(z.tuple([kilometre, text], text));
const location = words(z.tuple([degrees(90), degrees(180), kilometre, text], text));

const gradientChain = z
  .string()
  .refine((value) =>
    value
      .split(/\(([^()]*)\)/)
      .every((part, index) => fits(index % 2 === 0 ? gradientSchema : placeOnLine, part.trim())),
  );

const loadCapability = z
  .string()
  .regex(/^\w+-\d{1,3}$/)
  .refine(
    (value) => typeof decodeTable1({ kind: "load-capability" }, value, loadCapabilityLineCategories) !== "string",
  );

function answerWithLink({ linkWith, linkOptional }: Extract<Table1Format, { kind: "yes-no-link" }>): z.ZodType<string> {
  const bare = linkOptional ? ["Y", "N"] : [linkWith === "Y" ? "N" : "Y"];
  return z.union([z.literal(bare), words(z.tuple([z.literal(linkWith), link]))]);
}

function option({ options, other, orNone }: Extract<Table1Format, { options: unknown }>): z.ZodType<string> {
  const listed = new Set([...options, ...(orNone ? ["none"] : [])].map(foldLabel));
  return z.string().refine((value) => {
    if (listed.has(foldLabel(value))) return true;
    if (other === undefined) return false;
    if (other === "bare") return value.toLowerCase() === "other";
    const specification = /^other:\s*(\S.*)$/is.exec(value)?.[1];
    return specification !== undefined && (other === "specify" || other.test(specification));
  });
}

function shapeOf(format: Table1Format): z.ZodType<string> {
  switch (format.kind) {
    case "text":
      return text;
    case "declaration":
      // Country, registration number of the applicant, year, counter (ERA/INF/10-2009/INT).
      return z.string().regex(/^[A-Z]{2}\/[A-Za-z\d]{14}\/(19|20)\d\d\/\d{6}$/);
    case "op-code":
      return z.string().regex(/^[A-Z]{2}\d{14}$/);
    case "date":
      return z.iso.date();
    case "location":
      return location;
    case "gradient-chain":
      return gradientChain;
    case "load-capability":
      return loadCapability;
    case "number":
      return pictured(format.picture, format.signed);
    case "text-or-number":
      return z.union([pictured(format.picture), z.string().regex(/[^\d\s.,+-]|\d\s*-\s*\d/)]);
    case "yes-no":
      return z.enum(["Y", "N"]);
    case "yes-no-link":
      return answerWithLink(format);
    case "one-of":
    case "many-of":
      return option(format);
  }
}

/** One value, written as docs/reference/validation.md shows. */
export const valueSchema = onceEach((format: Table1Format): z.ZodType<string> => {
  const shape = shapeOf(format);
  return z
    .string()
    .trim()
    .refine((value) => fits(shape, value), notationOf(format));
});

export const formatOf = ({ table1, own }: Parameter): Table1Format | undefined => (table1 ?? own)?.format;

/** Beside selections, a track can have several declarations and gauges, and a point several codes and lines. */
export function takesSeveral(parameter: Parameter): boolean {
  const kind = formatOf(parameter)?.kind;
  return ["many-of", "declaration", "text", "op-code"].includes(kind ?? "") || parameter.key === "pointLocation";
}
