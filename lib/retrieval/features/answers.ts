/** The resources of OGC API - Features, Part 1: Core (OGC 17-069r4). */
import { z } from "zod";
import { words } from "../../language/words";
import { Refusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { citationOf } from "../citation";
import { boundsOf } from "../map/bounds";
import { touches } from "./bounds";
import { COLLECTIONS, membersOf, type Collection } from "./collections";
import { link, OGC_PATH, type Query } from "./links";
import type { FeaturesQuery, Selection } from "./query";

/** Links are absolute, so an answer needs the address under which callers know the portal. */
export interface Asked<Question extends Selection = Selection> {
  readonly origin: string;
  readonly snapshot: Snapshot;
  readonly query: Question;
}

const CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";

/** The standard has a class for OpenAPI 3.0 only, and the portal's document is 3.1. */
export const CONFORMANCE = {
  conformsTo: ["core", "geojson"].map((name) => `http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/${name}`),
};

const handedOn = ({ datetime, edition, state, dataset }: Selection): Query => ({ datetime, edition, state, dataset });
const addressOf = (origin: string, { id }: Collection): string => `${origin}${OGC_PATH}/collections/${id}`;

export const landingPage = ({ origin, snapshot, query }: Asked): object => ({
  title: "RINF Portal",
  description: words(snapshot.invented ? "shell.invented" : "shell.description"),
  ...citationOf(snapshot),
  links: [
    link("self", "json", origin + OGC_PATH, handedOn(query)),
    link("service-desc", "openapi", `${origin}/api/v1/openapi.json`),
    link("service-doc", "html", `${origin}/api-reference`),
    link("conformance", "json", `${origin}${OGC_PATH}/conformance`),
    link("data", "json", `${origin}${OGC_PATH}/collections`, handedOn(query)),
  ],
});

export function collectionAnswer({ origin, snapshot, query }: Asked, collection: Collection): object {
  const { id, title, description } = collection;
  const bounds = boundsOf(membersOf(collection, snapshot, query).flatMap(({ ends }) => ends));
  const address = addressOf(origin, collection);
  return {
    ...{ id, title, description, itemType: "feature", crs: [CRS84] },
    ...(bounds && { extent: { spatial: { bbox: [bounds], crs: CRS84 } } }),
    ...citationOf(snapshot),
    links: [
      link("self", "json", address, handedOn(query)),
      link("items", "geojson", `${address}/items`, handedOn(query)),
      link("describedby", "schema", `${address}/schema`),
      // GDAL 3.6 knows only this spelling.
      link("describedBy", "schema", `${address}/schema`),
    ],
  };
}

export const collectionsAnswer = (asked: Asked): object => ({
  ...citationOf(asked.snapshot),
  links: [link("self", "json", `${asked.origin}${OGC_PATH}/collections`, handedOn(asked.query))],
  collections: COLLECTIONS.map((collection) => collectionAnswer(asked, collection)),
});

/** GDAL reads a column's type only where `type` is one word, so null is allowed by `nullable`, as in OpenAPI 3.0. */
export const featureSchemaAnswer = ({ title, columns }: Collection): object => ({
  title,
  ...z.toJSONSchema(z.object({ id: z.string(), properties: columns }), { target: "openapi-3.0", io: "input" }),
});

export function featuresAnswer({ origin, snapshot, query }: Asked<FeaturesQuery>, collection: Collection): object {
  const { bbox, cursor, limit } = query;
  const matched = membersOf(collection, snapshot, query).filter(({ ends }) => !bbox || touches(bbox, ...ends));
  const features = matched.slice(cursor, cursor + limit).map(({ feature }) => feature());
  // A release or midnight between two pages must not shift the rest.
  const pinned = { ...handedOn(query), datetime: snapshot.date, edition: snapshot.edition, bbox: bbox?.join(), limit };
  const pageAt = (rel: string, at: number): object =>
    link(rel, "geojson", `${addressOf(origin, collection)}/items`, { ...pinned, cursor: at || undefined });
  return {
    type: "FeatureCollection",
    ...citationOf(snapshot),
    numberMatched: matched.length,
    numberReturned: features.length,
    links: [
      pageAt("self", cursor),
      ...(cursor + limit < matched.length ? [pageAt("next", cursor + limit)] : []),
      ...(cursor > 0 ? [pageAt("prev", Math.max(0, cursor - limit))] : []),
    ],
    features,
  };
}

export function featureAnswer({ origin, snapshot, query }: Asked, collection: Collection, id: string): object {
  const member = membersOf(collection, snapshot, query).find((one) => one.id === id);
  if (!member) throw new Refusal(collection.unknown, "id", id);
  const [address, escaped] = [addressOf(origin, collection), encodeURIComponent(id)];
  return {
    ...member.feature(),
    ...citationOf(snapshot),
    links: [
      link("self", "geojson", `${address}/items/${escaped}`, handedOn(query)),
      link("collection", "json", address, handedOn(query)),
      link("alternate", "html", `${origin}/${collection.id}/${escaped}`, {
        date: query.datetime,
        edition: query.edition,
      }),
    ],
  };
}
