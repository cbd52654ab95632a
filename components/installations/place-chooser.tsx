"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import type { Cited, Query } from "@/components/ui/addresses";
import { installationAddress } from "./addresses";

interface Named {
  readonly id: string;
  readonly name: string;
}

interface Props {
  readonly from?: Named;
  readonly to?: Named;
  readonly cited: Cited;
}

/** One point alone, or the stretch between two. */
export function PlaceChooser({ from, to, cited }: Props): ReactNode {
  const [t, shell, router] = [useTranslations("installations.choose"), useTranslations("shell"), useRouter()];
  const [pending, startTransition] = useTransition();
  const show = (query: Query): void => startTransition(() => router.push(installationAddress(cited, query)));
  return (
    <div className="flex flex-wrap items-end gap-3 print:hidden">
      <div className="w-full sm:w-72">
        <PlaceSearch label={t("point")} chosen={from?.name} onChoose={({ id }) => show({ point: id })} />
      </div>
      {from && (
        <div className="w-full sm:w-72">
          <PlaceSearch label={t("to")} chosen={to?.name} onChoose={({ id }) => show({ from: from.id, to: id })} />
        </div>
      )}
      <p role="status" className="pb-2 text-muted">
        {pending && shell("loading")}
      </p>
    </div>
  );
}
