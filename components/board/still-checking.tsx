"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition, type ReactNode } from "react";

/** Each request checks some more trains, so it asks again until the board is whole. */
export function StillChecking({ children }: { readonly children: ReactNode }): ReactNode {
  const router = useRouter();
  const [busy, start] = useTransition();
  useEffect(() => {
    if (!busy) start(() => router.refresh());
  }, [busy, router, start]);
  return (
    <p role="status" className="rounded bg-accent-wash p-3 font-medium">
      {children}
    </p>
  );
}
