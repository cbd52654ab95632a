import { z } from "zod";
import { EXPORT_FORMATS } from "../../formats/write-file";
import { feedQuerySchema } from "../../linking/feed";
import { asOfQuerySchema } from "../../retrieval/citation";
import { changesQuerySchema } from "../../retrieval/history/requests";
import { pageSchema, wholePageSchema } from "../../retrieval/paging";
import { exportQuerySchema, pointsQuerySchema } from "../../retrieval/requests";
import { parameterOfferSchema, searchAddressSchema, searchRequestSchema } from "../../retrieval/search/requests";
import { dataset, parameter, place, point, section } from "../answers/elements";
import { citedListOf, listOf } from "../answers/parts";
import { searchResults } from "../answers/processes";
import { orReport, type Subject } from "../operation";
import { sampleSearch } from "../samples";

const timeline = {
  parameters: [
    asOfQuerySchema.pick({ edition: true }),
    z.object({ parameter: z.string().optional().describe("Only the changes of this parameter.") }),
    pageSchema,
  ],
  answer: listOf(),
};

export const register: Subject = {
  name: "Register",
  description: "Datasets, parameters, operational points and sections of line, now and before.",
  operations: (samples) => ({
    "GET /datasets": {
      summary: "List the datasets, each with its release in force",
      parameters: [asOfQuerySchema, wholePageSchema],
      answer: citedListOf(dataset),
    },
    "GET /datasets/{id}/export": {
      summary: "Download a whole release, whatever its validity dates",
      parameters: [exportQuerySchema],
      example: { id: samples.dataset, format: "geojson" },
      answer: null,
      files: EXPORT_FORMATS,
    },
    "GET /parameters": {
      summary: "List the catalogue of parameters",
      parameters: [wholePageSchema],
      answer: listOf(parameter),
    },
    "GET /points": {
      summary: "Find operational points by name, id or TAF code, best match first",
      parameters: [pointsQuerySchema, pageSchema],
      example: { q: samples.from },
      answer: citedListOf(place),
    },
    "GET /points/{id}": {
      summary: "Read an operational point, with all beneath it",
      parameters: [asOfQuerySchema],
      example: { id: samples.from },
      answer: point,
    },
    "GET /sections/{id}": {
      summary: "Read a section of line, with all beneath it",
      parameters: [asOfQuerySchema],
      example: { id: samples.section },
      answer: section,
    },
    "POST /search": {
      summary: "Search for elements by their values",
      body: [searchRequestSchema, { ...sampleSearch(samples), limit: 10 }],
      answer: searchResults,
    },
    "GET /search": orReport({
      summary: "Search by an address, or download every result",
      parameters: [searchAddressSchema],
      example: { search: JSON.stringify(sampleSearch(samples)) },
      answer: searchResults,
    }),
    "GET /search/parameters": {
      summary: "List the parameters by which one kind of element can be searched",
      parameters: [parameterOfferSchema, wholePageSchema],
      example: { element: "section-track", q: "speed" },
      answer: listOf(),
    },
    "GET /changes": {
      summary: "Compare two releases of a dataset",
      description: "`from` and `to` are editions. By default, the newest release and the one that it replaced.",
      parameters: [changesQuerySchema, pageSchema],
      example: { dataset: samples.dataset },
      answer: listOf(),
      files: ["csv"],
    },
    "GET /history/points/{id}": {
      summary: "List the changes of an operational point",
      example: { id: samples.from },
      ...timeline,
    },
    "GET /history/sections/{id}": {
      summary: "List the changes of a section of line",
      example: { id: samples.section },
      ...timeline,
    },
    "GET /releases": {
      summary: "List the releases, as a feed for another instance",
      parameters: [feedQuerySchema, pageSchema],
      example: { state: samples.state },
      answer: listOf(),
    },
    "GET /releases/{edition}/content": {
      summary: "Download a release of the feed",
      example: { edition: String(samples.edition) },
      answer: null,
      files: ["xml"],
    },
  }),
};
