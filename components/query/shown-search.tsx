"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useOptimistic, useTransition, type ReactNode } from "react";
import { searchAddress, type Shown } from "./addresses";

interface Shared extends Shown {
  /** The answer on the page is still that of the search before. */
  readonly pending: boolean;
  readonly show: (changes: Partial<Shown>) => void;
}

const Context = createContext<Shared | null>(null);

export function useShownSearch(): Shared {
  const shared = use(Context);
  if (!shared) throw new Error("This component belongs inside a ShownSearch.");
  return shared;
}

/** The address is the only state. A change shows in the controls at once, and further ones build on it. */
export function ShownSearch({ shown, children }: { readonly shown: Shown; readonly children: ReactNode }): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [wanted, want] = useOptimistic(shown);
  const show = (changes: Partial<Shown>): void =>
    startTransition(() => {
      const next = { ...wanted, ...changes };
      want(next);
      router.push(searchAddress(next), { scroll: false });
    });
  return <Context value={{ ...wanted, pending, show }}>{children}</Context>;
}

/** A part of the answer, faded while the next is on its way. */
export function Pending({
  className,
  children,
}: {
  readonly className: string;
  readonly children: ReactNode;
}): ReactNode {
  const { pending } = useShownSearch();
  return (
    <div aria-busy={pending} className={`min-w-0 aria-busy:opacity-50 ${className}`}>
      {children}
    </div>
  );
}
