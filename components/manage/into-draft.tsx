"use client";

import type { ReactNode } from "react";
import { FailureNote } from "@/components/drafts/action-button";
import { draftAddress, DRAFTS_API } from "@/components/drafts/addresses";
import { useRequest } from "@/components/drafts/use-request";
import { address, type Query } from "@/components/ui/addresses";

/** Where an editor's changes go: into the draft in hand, or else into a new one. */
export interface DraftInHand {
  readonly dataset: string;
  readonly draftId: string | null;
}

interface Props extends DraftInHand {
  readonly page: string;
  readonly query?: Query;
  readonly label?: string;
  readonly className: string;
  readonly children: ReactNode;
}

export function IntoDraft({ dataset, draftId, page, query, label, className, children }: Props): ReactNode {
  const { busy, failure, send } = useRequest();
  const next = (id: string): string => draftAddress(id, page, query);
  const shared = { "aria-label": label, className: `${className} cursor-pointer print:hidden`, children };
  if (draftId) return <a href={next(draftId)} {...shared} />;
  return (
    <>
      <button
        type="button"
        disabled={busy}
        onClick={() => void send(address(DRAFTS_API, { dataset, from: "release" }), { next })}
        {...shared}
      />
      <FailureNote failure={failure} />
    </>
  );
}
