import { briefingFileSchema, briefingRequestSchema, particularsSchema } from "../../operations/briefing/request";
import { citation } from "../answers/parts";
import type { Subject } from "../operation";
import { sampleRoute } from "../samples";
import { routeAddress } from "./routes";

const briefing = {
  description:
    "The check's verdict, the train data of rule 6.4.1, the entries in running order, where the register has no data, " +
    "and the matters of Annex C. For preparation and training only.",
  access: "optional",
  answer: citation.loose(),
  files: ["pdf", "xlsx", "csv"],
  refusals: [422],
} as const;

export const briefings: Subject = {
  name: "Route briefings",
  description: "What a driver meets along a route under ERTMS.",
  operations: (samples) => ({
    "POST /briefings": {
      summary: "Brief a driver for a route",
      parameters: [briefingFileSchema],
      body: [briefingRequestSchema, { ...sampleRoute(samples), trainNumber: "47311", brakePosition: "P" }],
      ...briefing,
    },
    "GET /briefings": {
      summary: "Brief a driver for the route in an address",
      parameters: [routeAddress, particularsSchema, briefingFileSchema],
      example: { from: samples.from, to: samples.to, train: "freight", brakePosition: "G" },
      ...briefing,
    },
  }),
};
