import type { LatLng, LeafletMouseEvent } from "leaflet";
import { useRouter } from "next/navigation";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { CircleMarker, Polyline, Popup, useMapEvents } from "react-leaflet";
import { sectionAddress } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { Overview } from "@/lib/retrieval/map/overview";
import { WORLD_ZOOM, type Names, type WorldPoint } from "@/lib/retrieval/map/payloads";
import type { Place } from "@/lib/retrieval/places";
import { metresNear } from "./course";
import { CourseMark } from "./course-mark";
import type { DrawnNetwork } from "./drawn-network";
import { HoverCard, type Target } from "./hover-card";
import { HIGHLIGHT } from "./looks";
import { MapActions } from "./map-actions";
import { addressWith } from "./map-address";
import { latLngOf } from "./overlays";
import { showsEveryPoint } from "./paint-places";
import { PlaceChoices } from "./place-choices";
import type { Scene, ThemeColouring } from "./scene";
import { fetchPayload } from "./use-payload";

interface Props {
  readonly scene: Scene;
  readonly overview: Overview;
  readonly network: DrawnNetwork;
  readonly names: Names | null;
  readonly colouring: ThemeColouring | null;
  /** The points that are drawn even at a zoom that leaves the others out. */
  readonly named: ReadonlySet<number>;
  readonly onPoint: () => void;
  readonly onFailure: () => void;
}

/** In pixels. Picking a stop is generous, since nothing else can be meant. */
const REACH = { point: 7, section: 7, course: 10, stop: 24 };
const GLOW = { color: HIGHLIGHT.colour, opacity: HIGHLIGHT.opacity, weight: 11, fillOpacity: 0 };

/** Hover and click on the network. */
export function Pointer({ scene, overview, network, names, colouring, named, onPoint, onFailure }: Props): ReactNode {
  const [router, asOf] = [useRouter(), useCited()];
  const [hover, setHover] = useState<{ target: Target; at: WorldPoint } | null>(null);
  // A point that was clicked gives way to the next scene.
  const [clicked, setClicked] = useState<{ place: Place; scene: Scene } | null>(null);
  const place = clicked?.scene === scene ? clicked.place : scene.place;

  function alongCourse({ latlng }: LeafletMouseEvent): number | null {
    const reach = REACH.course / map.getZoomScale(map.getZoom(), WORLD_ZOOM);
    return scene.course ? metresNear(scene.course, map.project(latlng, WORLD_ZOOM), reach) : null;
  }

  function targetAt(event: LeafletMouseEvent): Target | undefined {
    const [at, scale] = [map.project(event.latlng, WORLD_ZOOM), map.getZoomScale(map.getZoom(), WORLD_ZOOM)];
    const drawn = (index: number): boolean => named.has(index) || showsEveryPoint(network, scale);
    const point = network.pointNear(at, REACH.point / scale, drawn);
    if (point || alongCourse(event) !== null) return point;
    return scene.purpose === "route"
      ? network.pointNear(at, REACH.stop / scale)
      : network.sectionNear(at, REACH.section / scale);
  }

  async function open(target: Target): Promise<void> {
    if ("marks" in target) {
      const { id } = await fetchPayload<{ id: string }>(`sections/${target.index}`, overview);
      if (scene.sectionField) router.push(addressWith({ [scene.sectionField]: id }), { scroll: false });
      else router.push(sectionAddress(id, asOf));
    } else setClicked({ scene, place: await fetchPayload<Place>(`points/${target.index}`, overview) });
  }

  const map = useMapEvents({
    mousemove(event) {
      const { target: element, buttons } = event.originalEvent;
      const covered =
        buttons > 0 || (element instanceof Element && element.closest(".leaflet-popup, .leaflet-control"));
      const target = covered ? undefined : targetAt(event);
      setHover(target ? { target, at: event.containerPoint } : null);
      scene.course?.cursor.set(covered ? null : alongCourse(event));
      if (target) onPoint();
    },
    mouseout() {
      setHover(null);
      scene.course?.cursor.set(null);
    },
    movestart: () => setHover(null),
    click(event) {
      const [target, along] = [targetAt(event), alongCourse(event)];
      setHover(null);
      if (target) open(target).catch(onFailure);
      else if (along !== null) scene.course?.onChoose(along);
    },
  });

  const hovering = hover !== null;
  useEffect(() => void map.getContainer().classList.toggle("over-target", hovering), [map, hovering]);
  // WCAG 1.4.13: the card can be put away without moving the pointer.
  useEffect(() => {
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") setHover(null);
    };
    document.addEventListener("keydown", dismiss);
    return () => document.removeEventListener("keydown", dismiss);
  }, []);

  const onMap = ({ x, y }: WorldPoint): LatLng => map.unproject([x, y], WORLD_ZOOM);
  const target = hover?.target;
  return (
    <>
      {target &&
        ("marks" in target ? (
          <Polyline positions={[onMap(target.from), onMap(target.to)]} pathOptions={GLOW} interactive={false} />
        ) : (
          <CircleMarker center={onMap(target)} radius={5} pathOptions={GLOW} interactive={false} />
        ))}
      {scene.course && <CourseMark course={scene.course} />}
      {hover && <HoverCard {...hover} {...{ names, colouring }} classes={scene.classes} room={map.getSize()} />}
      {place && <PlacePopup key={place.id} place={place} scene={scene} autoPan={place !== scene.place} />}
    </>
  );
}

interface PopupProps {
  readonly place: Place;
  readonly scene: Scene;
  /** Not while the map is flying there. */
  readonly autoPan: boolean;
}

function PlacePopup({ place, scene: { purpose, pointChoice, pointActions }, autoPan }: PopupProps): ReactNode {
  const router = useRouter();
  // A new position would open the popup again after the user has closed it.
  const position = useMemo(() => latLngOf(place), [place]);
  return (
    <>
      <CircleMarker center={position} radius={7} pathOptions={GLOW} interactive={false} />
      <Popup position={position} autoPan={autoPan} closeButton={false} minWidth={220}>
        <PlaceChoices place={place} purpose={purpose} />
        {pointChoice && (
          <button
            className="button mt-1.5 h-8 w-full px-2 text-xs"
            onClick={() => router.push(addressWith({ [pointChoice.field]: place.id }), { scroll: false })}
          >
            {pointChoice.label}
          </button>
        )}
        {pointActions && (
          <div className="mt-1.5">
            <MapActions actions={pointActions(place)} />
          </div>
        )}
      </Popup>
    </>
  );
}
