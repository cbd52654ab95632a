import { z } from "zod";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { noCounts } from "../../network/counts";
import { anObject, citation, count, day, maybeText, metres, releases, text, texts } from "./parts";

export const position = { latitude: z.number(), longitude: z.number() };
export const parameterNames = { table1: maybeText, xmlId: maybeText };
const validity = z.object({ start: day.nullable(), end: day.nullable() }).describe("Both days are included.");

export const dataset = z.object({
  id: text,
  state: text,
  release: z.object({
    edition: count,
    effectiveFrom: day,
    publishedAt: z.iso.datetime(),
    hash: text,
    source: text,
    version: text,
  }),
  lapsed: z.boolean(),
  lapsedAfter: day.nullable(),
  counts: z
    .object(Object.fromEntries(Object.keys(noCounts()).map((name) => [name, count])))
    .describe("Of the whole release, whatever the date."),
});

const format = z.object({ kind: text, description: text }).nullable();

export const parameter = z.object({
  key: text,
  name: text,
  ...parameterNames,
  element: z.enum(ELEMENT_KINDS),
  heading: text,
  xmlNumber: maybeText,
  aliases: texts,
  unit: maybeText,
  format: z.object({ table1: format, xml: format }),
  obligation: anObject.nullable(),
  list: z.object({ table1: texts, xml: z.array(z.object({ code: text, label: maybeText })) }).nullable(),
  tsis: texts,
  crosswalk: z.object({ fit: text, from: texts, description: maybeText }).nullable(),
});

export const place = z.object({
  id: text,
  name: text,
  state: text,
  states: texts.describe("Two for a border point."),
  type: maybeText,
  tafCodes: texts,
  ...position,
});

export const value = z.object({
  parameter: maybeText.describe("Its key in the catalogue. Null for one that nobody knows."),
  name: maybeText,
  ...parameterNames,
  state: z.enum(["given", "not-applicable", "not-yet-available", "absent"]),
  label: text.describe("The value in words, with its unit."),
  statedAs: maybeText.describe("The id as it was delivered. Null for what is derived or absent."),
  stated: maybeText.describe("The text as it was delivered."),
  vocabulary: maybeText.optional(),
  usable: z.boolean().optional(),
  statedLabel: text.optional(),
  set: text.optional(),
  locationPoints: z.array(anObject).optional(),
  derived: z.object({ fit: text, values: texts }).optional().describe("A Table 1 value that follows from XML values."),
});

export const finding = z.object({ rule: text, severity: text, parameter: maybeText.optional(), message: text });

const content = { validity, outdated: z.boolean(), values: z.array(value), findings: z.array(finding) };

export const member = z
  .object({ id: maybeText, manager: maybeText.optional(), ...content })
  .describe("A track, a tunnel, a platform or a siding.");

const members = z.array(member);
const track = member.extend({ dataset: text, tunnels: members });

const shared = {
  ...citation.shape,
  releases,
  otherVersions: z.array(
    z.object({ dataset: text, element: z.enum(ELEMENT_KINDS), id: maybeText, validity, date: day.nullable() }),
  ),
};

export const point = place.extend({
  ...shared,
  sections: texts.describe("The ids of the sections that end here."),
  descriptions: z
    .array(
      z.object({
        dataset: text,
        state: text,
        name: text,
        type: maybeText,
        ...position,
        railwayLocations: z.array(anObject),
        ...content,
      }),
    )
    .describe("One from each dataset that has the point."),
  tracks: z.array(track.extend({ platforms: members })),
  sidings: z.array(track),
});

export const section = z.object({
  id: text,
  name: text,
  state: text,
  dataset: text,
  line: text,
  manager: maybeText,
  from: text,
  to: text,
  lengthMetres: metres,
  link: z.boolean(),
  ends: z.array(z.object({ id: text, name: text })),
  ...shared,
  ...content,
  tracks: z.array(track.extend({ direction: text })),
});
