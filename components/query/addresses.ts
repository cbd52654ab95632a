import { address, type Cited, type Query } from "@/components/ui/addresses";
import { PAGE_ROWS, searchQuery, type Search } from "@/lib/retrieval/search/terms";

/** All that the address of a result holds. */
export interface Shown {
  readonly search: Search;
  readonly cited: Cited;
  readonly columns?: readonly string[];
  readonly sort?: string;
  readonly cursor?: number;
  readonly limit?: number;
}

export const queryOfShown = ({ search, cited, columns, sort, cursor, limit }: Shown): Query => ({
  ...searchQuery(search),
  columns: columns?.join(),
  sort,
  cursor: cursor || undefined,
  limit: limit === PAGE_ROWS ? undefined : limit,
  ...cited,
});

export const searchAddress = (shown: Shown): string => address("/search", queryOfShown(shown));
