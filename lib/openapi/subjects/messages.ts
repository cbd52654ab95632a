import { z } from "zod";
import { compositionMessageSchema } from "../../composition/message";
import { receiptSchema } from "../../operations/messages/receipt";
import * as requests from "../../operations/messages/requests";
import { wholePageSchema } from "../../retrieval/paging";
import { listOf, maybeText, text } from "../answers/parts";
import type { Subject } from "../operation";
import { MESSAGE_FILES } from "./message-files";

const received = z.object({
  id: text,
  trainId: text,
  receivedAt: z.iso.datetime(),
  deliveredBy: text.describe("The company that delivered it: the train's own, or its agent."),
  channel: z.enum(["api", "common-interface"]),
  message: compositionMessageSchema,
});

export const messages: Subject = {
  name: "Composition messages",
  description: "What a train consists of, as its undertaking reports it.",
  operations: () => ({
    ...MESSAGE_FILES,
    "POST /messages": {
      summary: "Report a train's composition",
      description:
        "The body is a TAF or TAP composition message, its CSV or its JSON. A repeated message is acknowledged " +
        "again and stored once. On the senders' port, a client certificate may stand for the token.",
      access: "undertaking",
      parameters: [requests.receiptQuerySchema],
      upload: ["application/xml", "text/csv", "application/json", "multipart/form-data"],
      statuses: [201, 200],
      answer: receiptSchema,
      refusals: [409, 422],
    },
    "GET /messages/{id}": {
      summary: "Read a message, or write it in another format or version",
      description: "For its undertaking, the agent that delivered it, and the managers concerned.",
      access: "account",
      parameters: [requests.messageQuerySchema],
      answer: received,
      files: ["xml", "csv"],
      refusals: [422],
    },
    "PUT /messages/planned-braking/{id}": {
      summary: "State the braking ratio of a train's timetable",
      description: "The id is the train's. Once a manager has stated it, only a manager can change it.",
      access: "account",
      body: [requests.plannedBrakingSchema, { plannedBrakingRatio: 90 }],
      answer: requests.plannedBrakingSchema.extend({ plannedBy: maybeText }),
      refusals: [409],
    },
    "GET /messages/receivers": {
      summary: "List the rules that managers have chosen for their messages",
      access: "account",
      parameters: [wholePageSchema],
      answer: listOf(requests.receiverSchema),
    },
    "PUT /messages/receivers/{code}": {
      summary: "Choose the rules for messages to a manager's company code",
      access: "editor",
      body: [requests.receiverChoiceSchema, { profile: "db-infrago" }],
      answer: requests.receiverSchema,
    },
    "GET /messages/agents": {
      summary: "List the company's agents, and the companies whose agent it is",
      access: "undertaking",
      parameters: [wholePageSchema],
      answer: listOf(requests.agencySchema),
    },
    "POST /messages/agents": {
      summary: "Let another company send messages for this one",
      access: "undertaking",
      body: [requests.newAgentSchema, { agent: "5678" }],
      statuses: [201],
      answer: requests.agencySchema,
      refusals: [409],
    },
    "DELETE /messages/agents/{code}": { summary: "Remove an agent", access: "undertaking" },
    "GET /messages/certificates": {
      summary: "List the company's client certificates",
      access: "undertaking",
      parameters: [wholePageSchema],
      answer: listOf(requests.certificateSchema),
    },
    "POST /messages/certificates": {
      summary: "Register a client certificate for an undertaking",
      access: "browser",
      body: [requests.newCertificateSchema, { name: "Dispatching system", certificate: "0123456789abcdef".repeat(4) }],
      statuses: [201],
      answer: requests.certificateSchema,
      refusals: [409],
    },
    "DELETE /messages/certificates/{fingerprint}": { summary: "Remove a client certificate", access: "undertaking" },
  }),
};
