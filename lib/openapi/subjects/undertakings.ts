import { pageSchema, wholePageSchema } from "../../retrieval/paging";
import { decisionRequestSchema } from "../../undertakings/decisions/decision";
import { fleetEntrySchema } from "../../undertakings/fleet";
import { reportQuerySchema } from "../../undertakings/reports/route-report";
import { saveReportSchema } from "../../undertakings/reports/saved-reports";
import { newWatchSchema, seenSchema } from "../../undertakings/watches/watch";
import { listOf, text } from "../answers/parts";
import type { Subject } from "../operation";
import { SAMPLE_TRAIN, sampleRoute } from "../samples";

const own = { access: "undertaking" } as const;
const list = { ...own, parameters: [pageSchema], answer: listOf() };
const wholeList = { ...list, parameters: [wholePageSchema] };
const made = { ...own, statuses: [201], refusals: [409] } as const;
const entry = [fleetEntrySchema, { kind: "train", name: "Container shuttle", content: SAMPLE_TRAIN }] as const;

export const undertakings: Subject = {
  name: "Undertakings",
  description: "A railway undertaking's own fleet, decisions, reports and watched routes.",
  operations: (samples) => ({
    "GET /fleet": { summary: "List the fleet's vehicles and trains", ...wholeList },
    "POST /fleet": { summary: "Add a vehicle or a train", ...made, body: entry },
    "GET /fleet/{id}": { summary: "Read a vehicle or a train", ...own },
    "PUT /fleet/{id}": { summary: "Replace a vehicle or a train", ...own, body: entry },
    "DELETE /fleet/{id}": { summary: "Remove a vehicle or a train", ...own },
    "GET /fleet/choices": { summary: "List the fleet, which for a visitor is empty", ...wholeList, access: "optional" },

    "GET /decisions": { summary: "List the recorded decisions", ...list },
    "POST /decisions": {
      summary: "Record an engineer's decision on an open question",
      description: "`question` is an id from `POST /routes/questions` for the same route.",
      ...made,
      body: [
        decisionRequestSchema,
        {
          route: sampleRoute(samples),
          question: "the id of an open question",
          engineer: "Route engineer",
          decidedOn: "2024-01-25",
          reason: "The infrastructure manager has confirmed it in writing.",
        },
      ],
    },
    "POST /decisions/{id}/withdraw": { summary: "Withdraw a decision", ...own },

    "GET /reports": { summary: "List the saved reports", ...list },
    "POST /reports": {
      summary: "Check a route, and save its report",
      ...made,
      refusals: [422],
      body: [saveReportSchema, { name: "Container shuttle", route: sampleRoute(samples) }],
    },
    "GET /reports/{id}": {
      summary: "Read a saved report",
      ...own,
      parameters: [reportQuerySchema],
      files: ["pdf", "xlsx"],
    },
    "DELETE /reports/{id}": { summary: "Delete a saved report", ...own },

    "GET /watches": { summary: "List the watched routes, with their changes", ...wholeList },
    "POST /watches": { summary: "Watch a route", ...made, body: [newWatchSchema, { question: sampleRoute(samples) }] },
    "DELETE /watches/{id}": { summary: "Stop watching a route", ...own },
    "POST /watches/seen": { summary: "Mark the changes as read", ...own, body: [seenSchema, {}] },
    "POST /watches/feed": { summary: "Make a new address for the feed of changes", access: "browser", statuses: [201] },
    "DELETE /watches/feed": { summary: "Close the feed of changes", ...own },
    "GET /watches/feed/{key}": {
      summary: "Read the feed of changes",
      description: "The key in the address stands for the account.",
      mediaType: "application/atom+xml",
      answer: text,
    },
  }),
};
