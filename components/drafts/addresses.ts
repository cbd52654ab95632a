import { address, type Query } from "@/components/ui/addresses";

export const MANAGE_ADDRESS = "/manage";
export const DRAFTS_API = "/api/v1/drafts";

export const newDraftAddress = (dataset: string): string => address("/drafts/new", { dataset });

export const draftAddress = (id: string, part = "", query: Query = {}): string =>
  address(`/drafts/${encodeURIComponent(id)}${part && `/${part}`}`, query);

export const draftApiAddress = (id: string, part = "", query: Query = {}): string =>
  `/api/v1${draftAddress(id, part, query)}`;
