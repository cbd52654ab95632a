import { z } from "zod";
import { BASE_DETAILS } from "../../retrieval/map/payloads";
import { THEMES } from "../../retrieval/map/theme-classes";
import { mapQuerySchema } from "../../retrieval/requests";
import { count } from "../answers/parts";
import type { Subject } from "../operation";

const map = { description: "It serves the portal's own map, and may change.", parameters: [mapQuerySchema] };

export const portal: Subject = {
  name: "Portal",
  description: "Probes for operators, this document, and what the portal's own map reads.",
  operations: () => ({
    "GET /health": {
      summary: "Ask whether the process lives, with no I/O",
      answer: z.object({ status: z.literal("ok") }),
    },
    "GET /ready": {
      summary: "Ask whether the database answers and the network is in memory",
      answer: z.object({ status: z.literal("ready"), edition: count }),
      refusals: [503],
    },
    "GET /openapi.json": {
      summary: "Read this document",
      answer: z.looseObject({ openapi: z.string(), paths: z.looseObject({}) }),
    },
    "GET /map/base/{detail}": {
      summary: "Read the outlines of the countries",
      ...map,
      parameters: [z.object({ detail: z.enum(BASE_DETAILS) })],
      example: { detail: BASE_DETAILS[0] },
    },
    "GET /map/geometry": { summary: "Read the network as it is drawn", ...map },
    "GET /map/names": { summary: "Read the names of the drawn points", ...map },
    "GET /map/themes/{theme}": {
      summary: "Read the class of each drawn section under a theme",
      ...map,
      parameters: [mapQuerySchema.extend({ theme: z.enum(THEMES) })],
      example: { theme: "energy" },
    },
    "GET /map/points/{index}": { summary: "Name a drawn point", ...map, example: { index: "0" } },
    "GET /map/sections/{index}": { summary: "Name a drawn section", ...map, example: { index: "0" } },
  }),
};
