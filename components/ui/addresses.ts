/** Every view is a URL, and a link keeps the date and edition of the view that it is in. */
export interface Cited {
  readonly date?: string;
  readonly edition?: number | string;
}

export type Query = Readonly<Record<string, string | number | readonly string[] | undefined>>;

export function address(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

/** Browsers and servers drop a path segment of one or two dots, however it is escaped. Ids have no spaces around them. */
export const segment = (id: string): string => encodeURIComponent(/^\.{1,2}$/.test(id) ? `${id} ` : id);

const cited = ({ date, edition }: Cited): Query => ({ date, edition });

export const mapAddress = (asOf: Cited, query: Query = {}): string => address("/", { ...query, ...cited(asOf) });
export const routeAddress = (asOf: Cited, query: Query = {}): string => address("/route", { ...query, ...cited(asOf) });
export const statesAddress = (asOf: Cited): string => address("/states", cited(asOf));
export const stateAddress = (state: string, asOf: Cited): string => address(`/states/${segment(state)}`, cited(asOf));
export const lineAddress = (dataset: string, line: string, asOf: Cited): string =>
  address(`/lines/${segment(dataset)}/${segment(line || " ")}`, cited(asOf));
export const sectionAddress = (id: string, asOf: Cited): string => address(`/sections/${segment(id)}`, cited(asOf));
export const pointAddress = (id: string, asOf: Cited): string => address(`/points/${segment(id)}`, cited(asOf));
export const elementAddress = (kind: "point" | "section", id: string, asOf: Cited): string =>
  (kind === "point" ? pointAddress : sectionAddress)(id, asOf);
export const parameterAddress = (id: string, asOf: Cited): string => address(`/parameters/${segment(id)}`, cited(asOf));
export const compareAddress = (dataset: string, query: Query = {}): string =>
  address("/compare", { dataset, ...query });
export const historyAddress = (kind: "point" | "section", id: string, { edition }: Cited): string =>
  address(`/history/${kind}s/${segment(id)}`, { edition });
