import { z } from "zod";
import { asOfQuerySchema } from "../../retrieval/citation";
import { matrixQuestionSchema } from "../../retrieval/matrix/question";
import type { MatrixQuery } from "../../retrieval/matrix/address";
import { wholePageSchema } from "../../retrieval/paging";
import { reachQuestionSchema } from "../../retrieval/reach/reach";
import type { RouteParameters } from "../../retrieval/routes/journey";
import { pointListSchema } from "../../retrieval/routes/point-list";
import { routeFieldsSchema, routeQuestionSchema, routeRequestSchema } from "../../retrieval/routes/question";
import { reportQuerySchema } from "../../undertakings/reports/route-report";
import { citation, citedListOf, listOf } from "../answers/parts";
import { routeCheck } from "../answers/processes";
import { FILE, orReport, type Subject } from "../operation";
import { SAMPLE_TRAIN, sampleRoute } from "../samples";

// The pages' addresses are read field by field, so that a form can show what is sound in them. Types keep these in step.
const { from, to, via: ids, prefer } = routeFieldsSchema.shape;
const train = z.string().describe("A train as the pages' addresses hold it, or an example's id such as `freight`.");

export const routeAddress = asOfQuerySchema.extend({
  from,
  to,
  via: ids,
  train: train.optional(),
  prefer,
  stop: ids,
  stopsEverywhere: z.literal("true").optional(),
  stabling: ids,
  changeAt: ids,
  changeTrain: z.array(train).optional(),
  avoidPoint: ids,
  avoidSection: z.array(z.string()).optional(),
  avoidState: z.array(z.string()).optional(),
} satisfies Record<keyof RouteParameters, z.ZodType>);

const matrixAddress = asOfQuerySchema.extend({
  route: z.array(z.string()).describe("The ids or names of its points, with > between them."),
  train: z.array(train).optional(),
  fleet: matrixQuestionSchema.shape.fleet,
  prefer,
} satisfies Record<keyof MatrixQuery, z.ZodType>);

const addressee = z.object({ addressee: z.string().optional().describe("Only the questions to this addressee.") });
const questions = { access: "optional", answer: listOf(), refusals: [422] } as const;
const report = { access: "optional", files: ["pdf", "xlsx"], refusals: [422] } as const;

export const routes: Subject = {
  name: "Route compatibility",
  description: "Whether a train may run, and where.",
  operations: (samples) => {
    const address = { from: samples.from, to: samples.to, train: "freight" };
    const body = [routeQuestionSchema, sampleRoute(samples)] as const;
    return {
      "POST /routes": {
        summary: "Find a route, and check a train on it",
        description:
          "An absent field of the train is unknown, and an empty list means none. A misspelt field is refused.",
        access: "optional",
        body: [routeRequestSchema, sampleRoute(samples)],
        answer: routeCheck,
      },
      "POST /routes/points": {
        summary: "Read a pasted list of ids, names or TAF codes as points",
        parameters: [wholePageSchema],
        body: [pointListSchema, { text: `${samples.from}\n${samples.to}` }],
        answer: citedListOf(),
      },
      "POST /routes/questions": orReport({
        summary: "List what a check leaves open, and whom to ask",
        parameters: [addressee, wholePageSchema],
        body,
        ...questions,
      }),
      "GET /routes/questions": orReport({
        summary: "List the open questions of the check in an address",
        parameters: [routeAddress, addressee, wholePageSchema],
        example: address,
        ...questions,
      }),
      "POST /routes/report": {
        summary: "Make the report of a check",
        parameters: [reportQuerySchema],
        body,
        ...report,
      },
      "GET /routes/report": {
        summary: "Make the report of the check in an address",
        parameters: [routeAddress, reportQuerySchema],
        example: address,
        ...report,
      },
      "POST /openings": { summary: "Find the changes to a train that would open a route", body },
      "POST /reach": {
        summary: "Find where a train can run",
        body: [reachQuestionSchema, { train: SAMPLE_TRAIN, depot: samples.from }],
        answer: citation.loose(),
      },
      "GET /reach": orReport({
        summary: "Find where the train in an address can run",
        parameters: [asOfQuerySchema.extend({ train, depot: from.optional() })],
        example: { train: "freight" },
        answer: citation.loose(),
      }),
      "POST /matrix": {
        summary: "Check several trains on several routes",
        access: "optional",
        body: [matrixQuestionSchema, { trains: [SAMPLE_TRAIN], routes: [{ from: samples.from, to: samples.to }] }],
        answer: citation.loose(),
      },
      "GET /matrix": orReport({
        summary: "Check the trains and routes in an address",
        access: "optional",
        parameters: [matrixAddress],
        example: { train: ["freight"], route: [`${samples.from} > ${samples.to}`] },
        answer: citation.loose(),
      }),
      "POST /vehicles/eratv": {
        summary: "Read vehicle types from an ERATV export, and store nothing",
        upload: FILE,
        refusals: [422],
      },
    };
  },
};
