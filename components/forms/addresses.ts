import { draftAddress, formAddress } from "@/components/drafts/addresses";
import type { Query } from "@/components/ui/addresses";
import type { Target } from "@/lib/editing/commands";
import { kindsDownTo } from "@/lib/editing/tree";

export function targetAddress(draftId: string, { id, kind, path, versions }: Target, query: Query = {}): string {
  const root = kindsDownTo(kind)[0] === "point" ? "point" : "section";
  return formAddress(
    draftId,
    { kind: root, id },
    { kind: kind === root ? undefined : kind, path, version: versions, ...query },
  );
}

export const finderAddress = (draftId: string): string => draftAddress(draftId, "edit");

export const newAddress = (draftId: string, kind: "point" | "section", query: Query = {}): string =>
  draftAddress(draftId, `edit/new/${kind}`, query);

export const tracksAddress = (draftId: string, query: Query = {}): string =>
  draftAddress(draftId, "edit/tracks", query);

export const RENEWAL_PAGE = "edit/validity";

/** The id of the input that a command's field, such as "values.IPP_MaxSpeed", is typed into. */
export const inputId = (field: string): string => `field-${field.replace(/^command\./, "").replaceAll(".", "-")}`;
