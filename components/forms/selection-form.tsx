"use client";

import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { address } from "@/components/ui/addresses";

/** Shows the tracks again at each choice. What was selected, and so what would be set, is always in the address. */
export function SelectionForm({
  action,
  children,
}: {
  readonly action: string;
  readonly children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  function show(form: HTMLFormElement, without?: string): void {
    const given = [...new FormData(form)].flatMap(([name, value]) =>
      typeof value === "string" && value && name !== without ? [[name, value] as const] : [],
    );
    startTransition(() => router.replace(address(action, Object.fromEntries(given)), { scroll: false }));
  }
  return (
    <form
      aria-busy={busy}
      className="grid items-end gap-3 aria-busy:opacity-60 sm:grid-cols-2 lg:grid-cols-3"
      onChange={({ currentTarget, nativeEvent: { target } }) =>
        show(currentTarget, target instanceof HTMLSelectElement && target.name === "where" ? "is" : undefined)
      }
      onSubmit={(event) => event.preventDefault()}
    >
      {children}
    </form>
  );
}
