"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { pointAddress, routeAddress, type Query } from "@/components/ui/addresses";
import { useConventions } from "@/components/ui/conventions";
import { useCited } from "@/components/ui/use-cited";
import type { Place } from "@/lib/retrieval/places";
import type { Scene } from "./scene";

type Role = "from" | "to" | "via";

/** The fields of a route's address that a new point makes meaningless. */
const OF_THE_ANSWER = ["stretch", "alternative"];

/** A point's page, and its place in a route. */
export function PlaceChoices({
  place,
  purpose,
}: {
  readonly place: Place;
  readonly purpose: Scene["purpose"];
}): ReactNode {
  const local = useConventions();
  const t = useTranslations("map.place");
  const [router, path, query, asOf] = [useRouter(), usePathname(), useSearchParams(), useCited()];
  const roles: readonly Role[] = purpose === "route" ? ["from", "via", "to"] : ["from", "to"];

  function choose(role: Role): void {
    const onRoutePage = path === routeAddress({});
    const kept = [...query.keys()].filter((name) => (onRoutePage ? !OF_THE_ANSWER.includes(name) : name === "train"));
    const journey: Query = {
      ...Object.fromEntries(kept.map((name) => [name, query.getAll(name)])),
      [role]: role === "via" ? [...query.getAll("via"), place.id] : place.id,
    };
    // While an end is still to be picked, the map stays where the user has moved it.
    const view = journey.from && journey.to ? null : new URLSearchParams(window.location.search).get("view");
    router.push(routeAddress(asOf, { ...journey, view: view ?? undefined }), { scroll: false });
  }

  return (
    <div className="space-y-2">
      <div className="wrap-anywhere">
        <Link href={pointAddress(place.id, asOf)} prefetch={false} className="link text-sm font-semibold">
          {place.name || place.id}
        </Link>
        <div className="text-xs text-muted">
          {[place.states.join(" / "), place.type && local.term(place.type), place.id].filter(Boolean).join(" · ")}
        </div>
      </div>
      <div className="flex gap-1.5">
        {roles.map((role) => (
          <button key={role} className="button h-8 flex-1 px-2 text-xs" onClick={() => choose(role)}>
            {t(role)}
          </button>
        ))}
      </div>
    </div>
  );
}
