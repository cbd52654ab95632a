import { boardQuerySchema } from "../../operations/trains/board";
import { answerSchema } from "../../operations/trains/confirmations";
import { typeLinkSchema } from "../../operations/trains/type-links";
import { pageSchema, wholePageSchema } from "../../retrieval/paging";
import { pointsQuerySchema } from "../../retrieval/requests";
import { listOf } from "../answers/parts";
import { orReport, type Subject } from "../operation";

const SEEN_BY = "Only the train's company, its agent and the infrastructure managers concerned see a train.";

export const board: Subject = {
  name: "Trains of the day",
  description: "The reported trains, placed on the network and checked.",
  operations: () => ({
    "GET /trains": orReport({
      summary: "List a day's trains with their verdicts",
      description: SEEN_BY,
      access: "account",
      parameters: [boardQuerySchema, pageSchema],
      answer: listOf(),
    }),
    "GET /trains/days": {
      summary: "List the days that have trains",
      access: "account",
      parameters: [wholePageSchema],
      answer: listOf(),
    },
    "GET /trains/{id}": {
      summary: "Read a train, with each section's check and what each message changed",
      description: SEEN_BY,
      access: "account",
    },
    "POST /trains/{id}/confirmations": {
      summary: "Answer a question that a message leaves open",
      description: "`question` and `choice` come from a section's `questions`. A choice of null takes the answer back.",
      access: "undertaking",
      body: [answerSchema, { question: "the id of a question", choice: "real" }],
      refusals: [409],
    },
    "GET /trains/type-links": {
      summary: "List the links from series to vehicle types",
      access: "undertaking",
      parameters: [wholePageSchema],
      answer: listOf(),
    },
    "POST /trains/type-links": {
      summary: "Link a series to a vehicle type of the fleet",
      description:
        "A key is `traction:80-0193` or `hauled:84-4950`, with `-001` for one variant or vehicle, or `named:` and a coach's type. A type of null removes the link.",
      access: "undertaking",
      body: [typeLinkSchema, { key: "traction:80-0193", type: null }],
      refusals: [409],
    },
    "GET /trains/locations": {
      summary: "Find primary location codes by name, id or code",
      description: "A point has an item for each of its codes.",
      parameters: [pointsQuerySchema, pageSchema],
      answer: listOf(),
    },
  }),
};
