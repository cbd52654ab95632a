"use client";

import type { ReactNode } from "react";
import { useRequest, type Failure } from "./use-request";

export function FailureNote({ failure }: { readonly failure: Failure | null }): ReactNode {
  return (
    failure && (
      <span role="alert" className="block basis-full font-medium text-fail">
        {failure.message}
      </span>
    )
  );
}

interface Props {
  readonly url: string;
  readonly body?: object;
  readonly primary?: boolean;
  /** Where the visible words alone do not tell it from its neighbours. */
  readonly label?: string;
  readonly children: ReactNode;
}

/** Does one thing to a draft, then reads the page anew. */
export function ActionButton({ url, body = {}, primary, label, children }: Props): ReactNode {
  const { busy, failure, send } = useRequest();
  return (
    <>
      <button
        type="button"
        aria-label={label}
        disabled={busy}
        onClick={() => void send(url, { body })}
        className={`button disabled:opacity-60 print:hidden ${primary ? "button-primary" : ""}`}
      >
        {children}
      </button>
      <FailureNote failure={failure} />
    </>
  );
}
