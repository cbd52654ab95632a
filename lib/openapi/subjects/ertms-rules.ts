import { z } from "zod";
import { ruleSearchSchema } from "../../operations/ertms-rules/search";
import { LEVELS, MODES, ROLES, SITUATIONS } from "../../operations/ertms-rules/vocabulary";
import { ORDER_TYPES } from "../../operations/orders/forms";
import { wholePageSchema } from "../../retrieval/paging";
import { anObject, count, day, listOf, maybeText, text, texts } from "../answers/parts";
import type { Subject } from "../operation";

const roles = z.array(z.enum(ROLES));
const orders = z.array(z.enum(ORDER_TYPES));
const ruleMaker = z.enum(["manager", "undertaking"]);

const step = z.object({
  actor: text,
  roles,
  onMessages: texts.describe("The step is taken when one of these text messages is displayed."),
  text,
  orders,
  see: texts.describe("The numbers of other rules."),
});

const rule = z.object({
  number: text,
  page: text,
  title: text,
  situation: maybeText,
  reading: maybeText.describe("Where the German edition seems to slip, how it was read."),
  levels: z.array(z.enum(LEVELS)),
  modes: z.array(z.enum(MODES)),
  steps: z.array(step),
  nonHarmonised: z.array(z.object({ matter: text, leftTo: ruleMaker, text })).describe("From Annex C."),
  parts: z.array(anObject).describe("Sub-rules and lettered cases, each with the members from `number` to `parts`."),
  vacant: z.boolean().describe("The text leaves this number blank."),
  situations: z.array(z.enum(SITUATIONS)),
  roles,
  messages: z.array(z.object({ id: text, en: text, de: text, englishUnconfirmed: z.boolean() })),
  orders,
  leftTo: z.array(ruleMaker),
});

export const ertmsRules: Subject = {
  name: "ERTMS rules",
  description: "The operational rules of ETCS and GSM-R.",
  operations: () => ({
    "GET /ertms-rules": {
      summary: "Search the ERTMS operational rules",
      description:
        "A summary of chapters 5 to 7 of Appendix A to the operation TSI, for preparation and training. Its words follow the request's language.",
      parameters: [ruleSearchSchema, wholePageSchema],
      example: { level: "2", message: "communication-error" },
      answer: listOf(rule).extend({
        source: z.object({ regulation: text, version: text, date: day, etcs: text, gsmR: text }),
        notices: texts,
        counts: z
          .record(text, z.record(text, count))
          .describe("By filter and value: how many rules the search would find with that value."),
      }),
    },
  }),
};
