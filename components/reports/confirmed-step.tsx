"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { RequestForm } from "@/components/access/request-form";

interface Props {
  readonly method: "POST" | "DELETE";
  readonly path: string;
  readonly title: string;
  readonly warning: string;
  readonly submit: string;
  /** Where to go then. Without it, the page is read anew. */
  readonly next?: string;
}

/** Something that cannot be undone, behind a fold that says so. */
export function ConfirmedStep({ title, warning, next, ...request }: Props): ReactNode {
  const router = useRouter();
  return (
    <details className="space-y-2 print:hidden">
      <summary className="link w-fit list-none py-1">{title}</summary>
      <RequestForm {...request} primary={false} onDone={() => (next ? location.assign(next) : router.refresh())}>
        <p>{warning}</p>
      </RequestForm>
    </details>
  );
}
