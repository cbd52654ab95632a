import { asOfQuerySchema } from "../../retrieval/citation";
import { envelopeAddressSchema, envelopeQuestionSchema } from "../../retrieval/envelopes/question";
import { declarationQuerySchema } from "../../retrieval/interfaces/declarations";
import { installationQuerySchema } from "../../retrieval/interfaces/installation";
import { planQuerySchema } from "../../retrieval/interfaces/planned";
import { pageSchema } from "../../retrieval/paging";
import { citedListOf } from "../answers/parts";
import { envelope, installation } from "../answers/processes";
import { orReport, type Subject } from "../operation";

export const engineering: Subject = {
  name: "Installations and vehicle design",
  description: "What differs at an installation's boundaries, and what a network asks of a vehicle.",
  operations: ({ state, section, from, to }) => ({
    "GET /sections/{id}/interfaces": orReport({
      summary: "Compare a section of line with its neighbours",
      parameters: [asOfQuerySchema],
      example: { id: section },
      answer: installation,
    }),
    "GET /installations": orReport({
      summary: "Compare a section, a point or a stretch with its neighbours",
      description: "Give `section`, or `point`, or `from` and `to`.",
      parameters: [installationQuerySchema, asOfQuerySchema],
      example: { from, to },
      answer: installation,
    }),
    "GET /installations/planned": orReport({
      summary: "Compare a planned section with what it would adjoin",
      description: "`like` names a section to start from. `values` is JSON, by XML ID or Table 1 number.",
      parameters: [planQuerySchema, asOfQuerySchema],
      example: { like: section },
      answer: installation,
    }),
    "GET /declarations": orReport({
      summary: "Find the elements that cite a declaration of verification",
      parameters: [declarationQuerySchema, asOfQuerySchema, pageSchema],
      example: { q: state },
      answer: citedListOf(),
    }),
    "POST /envelopes": orReport({
      summary: "Find what states, a corridor, a route or a search ask of a vehicle",
      body: [envelopeQuestionSchema, { states: [state] }],
      answer: envelope,
    }),
    "GET /envelopes": orReport({
      summary: "Find what the network in an address asks of a vehicle",
      parameters: [envelopeAddressSchema, asOfQuerySchema],
      example: { states: state },
      answer: envelope,
    }),
  }),
};
