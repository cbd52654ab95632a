import { z } from "zod";
import { FILE_FORMATS } from "../../formats/write-file";
import { mendSchema } from "../../retrieval/drafts/mend-draft";
import * as requests from "../../retrieval/drafts/requests";
import { changeListSchema } from "../../retrieval/history/requests";
import { pageSchema, wholePageSchema } from "../../retrieval/paging";
import { templateQuerySchema } from "../../retrieval/requests";
import { draft } from "../answers/drafts";
import { listOf } from "../answers/parts";
import { FILE, type Subject } from "../operation";

const fileName = z.object({ name: z.string().optional().describe("The file's name, for the check report.") });
const reading = { access: "manager" } as const;
const editing = { access: "editor", answer: draft, refusals: [409] } as const;

export const drafts: Subject = {
  name: "Updating",
  description: "A draft is a release in the making: uploaded or edited, checked, submitted and published.",
  operations: ({ dataset, section }) => ({
    "GET /template": {
      summary: "Download the blank workbook",
      parameters: [templateQuerySchema],
      answer: null,
      files: ["xlsx", "csv"],
    },
    "POST /drafts": {
      summary: "Begin a draft from a file, or from a release",
      description:
        "The body is a file of the whole dataset: XML, zip, xlsx, CSV or Turtle. The answer is 202, and the check begins. " +
        "With `from=release` there is no body, and the answer is 201. `published` is the day on which it takes effect.",
      ...editing,
      parameters: [requests.newDraftQuerySchema, fileName],
      example: { dataset, from: "release" },
      upload: FILE,
      statuses: [201, 202],
    },
    "GET /drafts": {
      summary: "List the drafts",
      access: "account",
      parameters: [wholePageSchema],
      answer: listOf(draft),
    },
    "GET /drafts/{id}": { summary: "Read a draft and its status", ...reading, answer: draft },
    "PATCH /drafts/{id}": {
      summary: "Change the day on which a draft takes effect",
      description: "With `null`, it takes effect on its publication. The draft must be checked again.",
      ...editing,
      body: [requests.rescheduleSchema, { published: "2099-01-01" }],
    },
    "DELETE /drafts/{id}": { summary: "Discard a draft", ...editing, statuses: [204] },
    "POST /drafts/{id}/edits": {
      summary: "Change a draft by one command",
      ...editing,
      refusals: [409, 422],
      body: [
        requests.editSchema,
        { revision: 0, command: { action: "close", target: { kind: "section", id: section }, lastDay: "2099-12-31" } },
      ],
    },
    "POST /drafts/{id}/mends": {
      summary: "Accept the mend that a finding offers",
      ...editing,
      body: [mendSchema, { revision: 0, rule: "swapped-coordinates" }],
    },
    "POST /drafts/{id}/file": {
      summary: "Upload an edited file into a draft",
      ...editing,
      parameters: [requests.draftFileQuerySchema, fileName],
      upload: FILE,
      statuses: [202],
    },
    "POST /drafts/{id}/undo": {
      summary: "Undo the last edit",
      ...editing,
      body: [requests.undoSchema, { revision: 1 }],
    },
    "POST /drafts/{id}/check": { summary: "Check the edits", ...editing, statuses: [202] },
    "POST /drafts/{id}/update": {
      summary: "Bring a draft up to date, after its dataset has moved on",
      ...editing,
      body: [requests.updateSchema, {}],
    },
    "GET /drafts/{id}/findings": {
      summary: "Read the check report",
      ...reading,
      parameters: [requests.findingsQuerySchema],
      answer: listOf(),
      files: ["csv"],
    },
    "GET /drafts/{id}/changes": {
      summary: "Compare a draft with the release that it replaces",
      ...reading,
      parameters: [changeListSchema, pageSchema],
      answer: listOf(),
      files: ["csv"],
    },
    "GET /drafts/{id}/export": {
      summary: "Download a draft",
      ...reading,
      parameters: [requests.draftExportQuerySchema],
      answer: null,
      files: FILE_FORMATS,
    },
    "POST /drafts/{id}/submit": {
      summary: "Submit a draft to the approver",
      ...editing,
      body: [requests.approvalSchema, {}],
    },
    "POST /drafts/{id}/return": {
      summary: "Return a draft to its editor, or take it back",
      ...editing,
      access: "manager",
      body: [requests.returnSchema, { comment: "Please check the new speeds." }],
    },
    "POST /drafts/{id}/publish": {
      summary: "Publish a draft",
      description: "A large removal needs `confirmRemovals`. A member state may also let its editors publish.",
      ...editing,
      access: "approver",
      body: [requests.approvalSchema, {}],
    },
    "POST /datasets/{id}/confirm": {
      summary: "Confirm that a dataset has not changed",
      access: "manager",
      example: { id: dataset },
      body: [requests.confirmationSchema, {}],
      refusals: [409],
    },
  }),
};
