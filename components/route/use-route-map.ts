import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import { useMemo, useState } from "react";
import { Cursor, type Course } from "@/components/map/course";
import { goTo } from "@/components/map/map-address";
import type { MapAction, Scene } from "@/components/map/scene";
import { extentOf, pointsAround, sectionAt } from "@/components/strip/scale";
import type { Overview } from "@/lib/retrieval/map/overview";
import { spanAt } from "@/lib/retrieval/routes/spans";
import type { Stop } from "@/lib/retrieval/routes/journey";
import type { RouteView } from "@/lib/retrieval/routes/view";
import { avoiding, has, joined, pointsOf, stopAt, stopOn, toggled, type Edit, type Editing } from "./journey-edits";
import { partNamed, stretchKey, type RoutePart } from "./route-part";
import { routeDrawing } from "./route-scene";

/** Puts the part into the address. Choosing it again, like choosing none, shows the whole route. */
export function choosePart(part: RoutePart | null): void {
  const [key, before] = [part && stretchKey(part), new URLSearchParams(window.location.search).get("stretch")];
  if (key ?? before) goTo({ stretch: key === before ? null : key, view: null });
}

/** For a choice made in the answer, which on a phone lies below the map. */
export function showPartOnMap(part: RoutePart): void {
  choosePart(part);
  document.getElementById("map")?.scrollIntoView({ block: "nearest" });
}

/** A click on a failure means the whole of it. Elsewhere it means one section. */
function courseOf({ answer: { places }, strip }: RouteView, cursor: Cursor): Course {
  function onChoose(metres: number): void {
    const [finding, fromIndex] = [spanAt(strip.findings, metres), sectionAt(strip, metres)];
    choosePart(
      finding?.value.outcome === "fail" ? pointsAround(strip, finding) : { fromIndex, toIndex: fromIndex + 1 },
    );
  }
  return {
    path: places.map((place, index) => ({ ...place, metres: strip.points[index]?.metres ?? 0 })),
    cursor,
    onChoose,
  };
}

interface RouteMap {
  readonly scene: Scene;
  /** The map and the strip diagram share these two. */
  readonly cursor: Cursor;
  readonly chosen: RoutePart | null;
}

/** `onChange` must keep its identity while the journey does, since a new scene makes the map fit its frame again. */
export function useRouteMap(overview: Overview, view: RouteView | null, { journey, onChange }: Editing): RouteMap {
  const [t, stretch] = [useTranslations(), useSearchParams().get("stretch")];
  const [cursor] = useState(() => new Cursor());

  return useMemo(() => {
    const chosen = partNamed(stretch, view?.answer.points.length ?? 0);
    const offer = (label: string, edit: Edit | null): MapAction[] =>
      edit ? [{ label, act: () => onChange(edit) }] : [];

    function pointActions(point: Stop): MapAction[] {
      const { stops, avoidedPoints } = journey;
      const avoidable = !has(pointsOf(journey), point);
      return [
        ...offer(
          t(has(stops, point) ? "planning.map.noStop" : "planning.map.stop"),
          has(avoidedPoints, point) ? null : { stops: toggled(stops, point) },
        ),
        ...offer(t("planning.map.avoidPoint"), avoidable ? { avoidedPoints: joined(avoidedPoints, [point]) } : null),
      ];
    }

    function selectionOf({ answer, strip }: RouteView, part: RoutePart): Scene["selection"] {
      const [from, to] = [stopOn(answer, part.fromIndex), stopOn(answer, part.toIndex)];
      const clear = { label: t("planning.map.whole"), act: () => choosePart(null) };
      if (part.fromIndex === part.toIndex) return { label: from.name, actions: [...pointActions(from), clear] };
      const extent = extentOf(strip, part.fromIndex, part.toIndex);
      return {
        label: t("planning.map.stretch", {
          from: from.name,
          to: to.name,
          kilometres: (extent.to - extent.from) / 1000,
        }),
        actions: [...offer(t("planning.map.avoidStretch"), avoiding(journey, answer, part)), clear],
      };
    }

    const drawing = routeDrawing(journey, view, chosen, {
      line: (line) => t(`route.key.${line}`),
      sign: (mark) => t(`strip.signs.${mark}`),
      route: (number) => t("planning.routes.sign", { number }),
    });
    const scene: Scene = {
      overview,
      purpose: "route",
      ...drawing,
      frame: drawing.frame ?? overview.bounds,
      course: view?.answer.found ? courseOf(view, cursor) : undefined,
      selection: view && chosen ? selectionOf(view, chosen) : undefined,
      pointActions: (place) => pointActions(stopAt(place)),
    };
    return { scene, cursor, chosen };
  }, [overview, view, journey, stretch, cursor, onChange, t]);
}
