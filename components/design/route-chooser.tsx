"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import type { Cited } from "@/components/ui/addresses";
import { designAddress } from "./addresses";

type Ends = Readonly<Partial<Record<"from" | "to", { readonly id: string; readonly name: string }>>>;

export function RouteChooser({ chosen, cited }: { readonly chosen: Ends; readonly cited: Cited }): ReactNode {
  const [t, shell, router] = [useTranslations("design.choose"), useTranslations("shell"), useRouter()];
  const [ends, setEnds] = useState(chosen);
  const [pending, startTransition] = useTransition();

  function choose(next: Ends): void {
    const { from, to } = next;
    setEnds(next);
    if (from && to) startTransition(() => router.push(designAddress(cited, { from: from.id, to: to.id })));
  }

  return (
    <div className="grid gap-x-3 gap-y-1 sm:grid-cols-2">
      {(["from", "to"] as const).map((end) => (
        <PlaceSearch
          key={end}
          label={t(end)}
          chosen={ends[end]?.name}
          onChoose={(place) => choose({ ...ends, [end]: place })}
        />
      ))}
      <p role="status" className="text-muted">
        {pending && shell("loading")}
      </p>
    </div>
  );
}
