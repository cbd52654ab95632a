import { address, pointAddress, sectionAddress, type Cited } from "@/components/ui/addresses";
import type { Selection } from "@/lib/retrieval/indicators/behind";
import type { Body } from "@/lib/retrieval/indicators/bodies";
import type { IndicatorId } from "@/lib/retrieval/indicators/catalogue";
import type { Place } from "@/lib/retrieval/indicators/places";
import { NO_MANAGER, type Scope } from "@/lib/retrieval/indicators/scope";

/** What every link between the indicators' pages keeps. */
export type Asked = Scope & Cited;

export const indicatorsAddress = (asked: Asked): string => address("/indicators", { ...asked });

export const indicatorAddress = (id: IndicatorId, asked: Asked): string => address(`/indicators/${id}`, { ...asked });

export const behindAddress = (id: IndicatorId, asked: Asked, selection?: Selection): string =>
  `${address(`/indicators/${id}`, { ...asked, class: selection })}#behind`;

export const placeAddress = ({ kind, id }: Pick<Place, "kind" | "id">, cited: Cited): string =>
  kind === "section" ? sectionAddress(id, cited) : pointAddress(id, cited);

export const narrowedTo = <Wider extends Asked>(asked: Wider, { state, manager }: Body): Wider => ({
  ...asked,
  state,
  manager: manager === undefined ? asked.manager : manager || NO_MANAGER,
});
