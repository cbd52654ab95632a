import { address, type Cited, type Query } from "@/components/ui/addresses";
import { searchQuery, type Search } from "@/lib/retrieval/search/terms";

/** All that the address of a result holds. */
export interface Shown {
  readonly search: Search;
  readonly cited: Cited;
  readonly columns?: readonly string[];
  readonly sort?: string;
  readonly cursor?: number;
}

export const queryOfShown = ({ search, cited, columns, sort, cursor }: Shown): Query => ({
  ...searchQuery(search),
  columns: columns?.join(),
  sort,
  cursor: cursor || undefined,
  ...cited,
});

export const searchAddress = (shown: Shown): string => address("/search", queryOfShown(shown));
