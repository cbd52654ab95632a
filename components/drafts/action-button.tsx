"use client";

import type { ReactNode } from "react";
import { useRequest, type Failure, type Sending } from "./use-request";

export function FailureNote({ failure }: { readonly failure: Failure | null }): ReactNode {
  return (
    failure && (
      <span role="alert" className="block basis-full font-medium text-fail">
        {failure.message}
      </span>
    )
  );
}

interface Props extends Pick<Sending, "method" | "body" | "next"> {
  readonly url: string;
  readonly primary?: boolean;
  /** Where the visible words alone do not tell it from its neighbours. */
  readonly label?: string;
  readonly children: ReactNode;
}

/** Does one thing to a draft, then goes on or reads the page anew. */
export function ActionButton({ url, primary, label, children, ...sending }: Props): ReactNode {
  const { busy, failure, send } = useRequest();
  return (
    <>
      <button
        type="button"
        aria-label={label}
        disabled={busy}
        onClick={() => void send(url, sending)}
        className={`button disabled:opacity-60 print:hidden ${primary ? "button-primary" : ""}`}
      >
        {children}
      </button>
      <FailureNote failure={failure} />
    </>
  );
}
