import type { LatLng } from "leaflet";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Popup, useMap, useMapEvent } from "react-leaflet";
import type { DrawnNetwork } from "@/components/map/drawn-network";
import { fetchPayload, usePayload } from "@/components/map/use-payload";
import { elementAddress } from "@/components/ui/addresses";
import type { Overview } from "@/lib/retrieval/map/overview";
import { toWorld, WORLD_ZOOM } from "@/lib/retrieval/map/payloads";
import { useShownSearch } from "./shown-search";

interface Props {
  readonly network: DrawnNetwork;
  readonly overview: Overview;
  readonly kind: "section" | "point";
  /** Of the results, in the geometry. */
  readonly indexes: ReadonlySet<number>;
}

const REACH_PIXELS = 10;

/** A click on a result offers its page. */
export function FoundPopup({ network, overview, kind, indexes }: Props): ReactNode {
  const t = useTranslations("search.map");
  const { cited } = useShownSearch();
  const [clicked, setClicked] = useState<{ readonly part: string; readonly at: LatLng } | null>(null);
  const map = useMap();
  useMapEvent("click", ({ latlng: at }) => {
    const place = toWorld({ latitude: at.lat, longitude: at.lng });
    const reach = REACH_PIXELS * 2 ** (WORLD_ZOOM - map.getZoom());
    const near =
      kind === "point"
        ? network.pointNear(place, reach, (index) => indexes.has(index))
        : network.sectionNear(place, reach);
    setClicked(near && indexes.has(near.index) ? { part: `${kind}s/${near.index}`, at } : null);
  });
  const { status, payload } = usePayload(clicked?.part ?? null, overview.fingerprint, (part) =>
    fetchPayload<{ readonly id: string; readonly name?: string }>(part, overview),
  );
  if (!clicked || !payload || status !== "done") return null;
  const { id, name } = payload;
  return (
    <Popup position={clicked.at}>
      <a href={elementAddress(kind, id, cited)} className="link">
        {kind === "section" ? t("openSection") : t("open", { name: name || id })}
      </a>
    </Popup>
  );
}
