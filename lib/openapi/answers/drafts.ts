import { z } from "zod";
import { anObject, count, day, maybeText, text } from "./parts";

export const draft = z.object({
  id: text,
  dataset: text,
  state: text,
  status: z
    .enum(["checking", "ready", "refused", "submitted", "published", "open"])
    .describe("It is open when it has edits that were not checked yet."),
  revision: count.describe("Rises with each change. Send it back, so that nobody's work is overwritten."),
  progress: z.number().describe("From 0 to 1, while checking."),
  source: maybeText,
  comment: maybeText,
  effectiveFrom: day.nullable(),
  createdBy: text,
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
  replacesEdition: count.nullable(),
  supersededBy: z.object({ edition: count, effectiveFrom: day }).nullable(),
  edition: count.nullable().describe("The release that it became."),
  movedOn: z.boolean().describe("Another release of the dataset was published after the draft began."),
  unusable: z.boolean(),
  check: anObject.nullable(),
  setback: anObject.nullable(),
  edits: z.array(anObject),
  mayEdit: z.boolean(),
  mayPublish: z.boolean(),
});
