export const MEDIA_TYPES = {
  json: "application/json",
  geojson: "application/geo+json",
  schema: "application/schema+json",
  openapi: "application/vnd.oai.openapi+json;version=3.1",
  html: "text/html",
} as const;

export type Medium = keyof typeof MEDIA_TYPES;

export interface Link {
  readonly rel: string;
  readonly type: string;
  readonly href: string;
}

export type Query = Readonly<Record<string, string | number | undefined>>;

export const OGC_PATH = "/api/v1/ogc";

export function link(rel: string, medium: Medium, address: string, query: Query = {}): Link {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value !== undefined) search.set(name, String(value));
  return { rel, type: MEDIA_TYPES[medium], href: search.size > 0 ? `${address}?${search.toString()}` : address };
}
