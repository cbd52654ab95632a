import { z } from "zod";
import { bordersQuerySchema } from "../../retrieval/borders/crossings";
import { INDICATORS } from "../../retrieval/indicators/catalogue";
import { indicatorsQuerySchema } from "../../retrieval/indicators/scope";
import { completenessQuerySchema } from "../../retrieval/monitoring/completeness";
import { gapsQuerySchema } from "../../retrieval/monitoring/gaps";
import { monitoringQuerySchema } from "../../retrieval/monitoring/overview";
import { progressQuerySchema } from "../../retrieval/monitoring/progress";
import { pageSchema, wholePageSchema } from "../../retrieval/paging";
import { citation, citedListOf } from "../answers/parts";
import { indicators } from "../answers/processes";
import { orReport, type Subject } from "../operation";

/** The classes differ from one indicator to the next. */
const oneIndicator = indicatorsQuerySchema.extend({
  id: z.enum(INDICATORS.map(({ id }) => id)),
  class: z.string().optional().describe("One of the indicator's classes, or yes, no, notApplicable or unknown."),
});

export const monitoring: Subject = {
  name: "Monitoring",
  description: "How interoperable the network is, and how complete the register.",
  operations: ({ state }) => {
    const ofState = { example: { state }, answer: citation.loose() };
    return {
      "GET /indicators": orReport({
        summary: "Read the indicators of interoperability",
        parameters: [indicatorsQuerySchema],
        example: { state },
        answer: indicators,
      }),
      "GET /indicators/{id}": orReport({
        summary: "Read one indicator, with its comparison and its trend",
        parameters: [oneIndicator],
        example: { id: "electrification", state },
        answer: indicators.loose(),
      }),
      "GET /indicators/{id}/elements": {
        summary: "List the elements behind a figure",
        parameters: [oneIndicator, pageSchema],
        example: { id: "electrification", state, class: "yes" },
        answer: citedListOf(),
      },
      "GET /borders": orReport({
        summary: "List the border crossings, and how their two sides fit",
        parameters: [bordersQuerySchema, wholePageSchema],
        answer: citedListOf(),
      }),
      "GET /monitoring": orReport({
        summary: "Read how complete and how current the register is",
        parameters: [monitoringQuerySchema],
        ...ofState,
      }),
      "GET /monitoring/completeness": orReport({
        summary: "Read the completeness of each parameter",
        parameters: [completenessQuerySchema],
        ...ofState,
      }),
      "GET /monitoring/gaps": orReport({
        summary: "List the places that lack a required value",
        parameters: [gapsQuerySchema, pageSchema],
        example: { state, parameter: gapsQuerySchema.shape.parameter.options[0] ?? "" },
        answer: citedListOf(),
      }),
      "GET /monitoring/report": orReport({
        summary: "Report the progress within a period",
        parameters: [progressQuerySchema],
        ...ofState,
      }),
    };
  },
};
