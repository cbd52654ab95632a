import { conversionQuerySchema } from "../../operations/composer/conversion";
import { templateQuerySchema } from "../../operations/composer/template";
import type { Subject } from "../operation";

export const MESSAGE_FILES: ReturnType<Subject["operations"]> = {
  "GET /messages/template": {
    summary: "Download a CSV file to fill in",
    description: "It holds an example. With an undertaking's token, the sender is that undertaking.",
    parameters: [templateQuerySchema],
    answer: null,
    files: ["csv"],
  },
  "POST /messages/conversion": {
    summary: "Write a message as XML of either version, or as CSV",
    description: "The body is as for `POST /messages`. It must meet the European rules. Nothing is stored.",
    access: "account",
    parameters: [conversionQuerySchema],
    upload: ["application/xml", "text/csv", "application/json"],
    answer: null,
    files: ["xml", "csv"],
    refusals: [422],
  },
};
