import { address, segment, type Query } from "@/components/ui/addresses";
import type { FindingFilter } from "@/lib/retrieval/drafts/check-report";

export const MANAGE_ADDRESS = "/manage";
export const DRAFTS_API = "/api/v1/drafts";

export const newDraftAddress = (dataset: string): string => address("/drafts/new", { dataset });

export const draftAddress = (id: string, part = "", query: Query = {}): string =>
  address(`/drafts/${encodeURIComponent(id)}${part && `/${part}`}`, query);

export const draftApiAddress = (id: string, part = "", query: Query = {}): string =>
  `/api/v1${draftAddress(id, part, query)}`;

/** The form of a point or a section. The query can name one field in it. */
export const formAddress = (
  id: string,
  element: { readonly kind: "point" | "section"; readonly id: string },
  query: Query = {},
): string => draftAddress(id, `edit/${element.kind}s/${segment(element.id)}`, query);

export const findingsQuery = ({ inherited, ...filter }: FindingFilter): Query => ({
  ...filter,
  inherited: inherited?.toString(),
});
