/** The answers of the four processes of Table 2, and of the search. */
import { z } from "zod";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { OUTCOMES, VERDICTS } from "../../compatibility/outcome";
import { parameterNames, position } from "./elements";
import { anObject, citation, citedListOf, count, day, maybeText, metres, releases, text, texts } from "./parts";

const verdict = z.enum([...new Set(Object.values(VERDICTS))]);
const stretch = { from: text, to: text, lengthMetres: metres };

export const routeCheck = citation.extend({
  found: z.boolean(),
  reason: z.enum(["not-connected", "not-valid-on-date", "avoided"]).optional().describe("Why there is no way."),
  verdict: verdict.nullable().describe("Null without a train. Missing data makes it undecided, never compatible."),
  summary: maybeText,
  lengthMetres: metres,
  points: texts.describe("Their ids, in order."),
  places: z.array(z.object({ name: text, ...position })).describe("One for each of the points."),
  sections: z.array(
    z.object({
      id: text,
      ...stretch,
      outcome: z.enum(OUTCOMES).nullable(),
      track: maybeText.describe("The track that was judged."),
      permittedSpeed: z.number().nullable().describe("In km/h. Null where a limit is not known."),
      protection: maybeText,
    }),
  ),
  findings: z
    .array(
      z.object({
        rule: text,
        outcome: z.enum(["fail", "unknown", "condition"]),
        cause: z.enum(["train", "register", "relation", "link", "document"]).nullable().describe("Why it is unknown."),
        reason: maybeText,
        ...stretch,
        trainValue: maybeText,
        registerValue: maybeText,
        speed: z.number().nullable().describe("What a condition allows, in km/h."),
        dataDate: day,
        missing: texts.optional().describe("The train's fields that would settle it."),
        message: text,
      }),
    )
    .describe("The stretches that do not pass, worst first."),
  reversals: z.array(anObject),
  rules: z.array(anObject).describe("Every rule that was asked, with what it found."),
  alternatives: z.array(anObject).optional(),
  rulesVersion: count,
  releases,
});

const differences = z.array(
  z.object({ parameter: text, name: text, ...parameterNames, unit: maybeText, here: maybeText, there: maybeText }),
);

const meeting = z.object({
  point: text,
  section: maybeText,
  neighbour: text.describe("The id of the section that adjoins."),
  state: text,
  manager: maybeText,
  viaLinks: texts,
  transitions: z.array(z.looseObject({ message: text })),
});

export const installation = citation.extend({
  kind: text,
  name: text,
  sections: texts,
  boundaries: z.array(meeting.extend({ differences, cannotBeCompared: differences, same: texts })),
  along: z.array(meeting),
  characteristics: z.array(z.object({ element: z.enum(ELEMENT_KINDS), parameter: text, values: z.array(anObject) })),
  releases,
});

const amount = { lengthMetres: metres.optional(), count: count.optional() };

export const envelope = citation.extend({
  name: text,
  sections: count,
  lengthMetres: metres,
  linkMetres: metres,
  states: texts,
  requirements: z.array(
    z.object({
      parameter: text.describe("Its XML ID, or else its Table 1 number."),
      table1: maybeText,
      id: text,
      name: text,
      unit: maybeText,
      governing: z.unknown().describe("The value that a vehicle must meet. Null where the register has none."),
      governingText: text,
      where: z.object({ ...amount, occurrences: count, sections: texts, points: texts }),
      noDataMetres: metres.optional(),
      noDataCount: count.optional(),
      distribution: z.array(z.object({ label: text, ...amount })),
      tradeOff: z.array(z.object({ value: z.unknown(), ...amount, share: z.number(), exact: z.boolean() })),
    }),
  ),
  coverage: z.number(),
  vehicle: anObject.describe("A train that meets the requirements, as `POST /routes` takes it."),
  rulesVersion: count,
  releases,
});

const number = z.number();

export const indicators = citation.extend({
  scope: anObject,
  lineMetres: metres.describe("The stated lengths of the sections that are not links."),
  trackMetres: metres,
  electrifiedMetres: metres.describe("A section counts if one of its tracks is electrified."),
  etcsMetres: metres.describe("A section counts if one of its tracks has level 1 to 3."),
  unplacedMetres: metres.describe("Left out, because it does not state its TEN class or corridor."),
  sections: count,
  platforms: count,
  tunnels: count,
  indicators: z.array(
    z.object({
      id: text,
      name: text,
      definition: text,
      unit: z.enum(["line", "track", "platform", "tunnel"]),
      total: number,
      yes: number,
      no: number,
      notApplicable: number,
      unknown: number,
      shares: z.array(z.object({ class: text, name: text, answer: text, amount: number, count })),
    }),
  ),
  implausibleLengths: z.array(anObject),
  releases,
});

export const searchResults = citedListOf(
  z.object({
    element: z.enum(ELEMENT_KINDS),
    id: maybeText,
    name: text,
    state: text,
    dataset: text,
    section: maybeText,
    point: maybeText,
    track: maybeText,
    line: maybeText,
    lengthMetres: metres.nullable(),
    outdated: z.boolean(),
    values: z.record(text, z.object({ state: text, values: z.array(z.object({ value: z.unknown(), text })) })),
  }),
).extend({
  undecided: count.describe("Elements that lack the data to tell whether they match."),
  lineMetres: metres.nullable(),
  trackMetres: metres.nullable(),
  question: text.describe("The search as a sentence."),
  counts: anObject,
  releases,
});
