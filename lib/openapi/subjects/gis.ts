import { z } from "zod";
import { COLLECTIONS } from "../../retrieval/features/collections";
import { MEDIA_TYPES } from "../../retrieval/features/links";
import { featuresQuerySchema, selectionQuerySchema } from "../../retrieval/features/query";
import { anObject, citation, count, text, texts } from "../answers/parts";
import type { Subject } from "../operation";

const inPath = z.object({ collection: z.enum(COLLECTIONS.map(({ id }) => id)) });
const linked = citation.extend({ links: z.array(z.object({ rel: text, type: text, href: text })) });
const collection = linked.extend({ id: text, title: text, description: text, crs: texts, extent: anObject.optional() });
const feature = z.object({ type: z.literal("Feature"), id: text, geometry: anObject, properties: anObject });

const ofAll = { parameters: [selectionQuerySchema] };
const ofOne = { parameters: [inPath, selectionQuerySchema], example: { collection: "sections" } };

export const gis: Subject = {
  name: "GIS",
  description: "OGC API - Features, Part 1, in GeoJSON. A parameter that is not listed is refused.",
  operations: ({ state, from }) => ({
    "GET /ogc": { summary: "Read the landing page", ...ofAll, answer: linked.extend({ title: text }) },
    "GET /ogc/conformance": { summary: "List the conformance classes", answer: z.object({ conformsTo: texts }) },
    "GET /ogc/collections": {
      summary: "List the collections",
      ...ofAll,
      answer: linked.extend({ collections: z.array(collection) }),
    },
    "GET /ogc/collections/{collection}": { summary: "Describe a collection", ...ofOne, answer: collection },
    "GET /ogc/collections/{collection}/schema": {
      summary: "Read the names and types of a collection's columns",
      ...ofOne,
      parameters: [inPath],
      mediaType: MEDIA_TYPES.schema,
    },
    "GET /ogc/collections/{collection}/items": {
      summary: "Read a page of features",
      description: "Follow the link `next`. It keeps the edition and the date of the first page.",
      parameters: [inPath, featuresQuerySchema],
      example: { collection: "sections", state, limit: 2 },
      mediaType: MEDIA_TYPES.geojson,
      answer: linked.extend({
        type: z.literal("FeatureCollection"),
        numberMatched: count,
        numberReturned: count,
        features: z.array(feature),
      }),
    },
    "GET /ogc/collections/{collection}/items/{id}": {
      summary: "Read one feature",
      ...ofOne,
      example: { collection: "points", id: from },
      mediaType: MEDIA_TYPES.geojson,
      answer: linked.extend(feature.shape),
    },
  }),
};
