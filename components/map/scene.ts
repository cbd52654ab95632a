import { createContext, use } from "react";
import type { Position } from "@/lib/network/elements";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { Colouring } from "@/lib/retrieval/map/payloads";
import type { Theme } from "@/lib/retrieval/map/theme-classes";
import type { Place } from "@/lib/retrieval/places";
import type { Bounds } from "@/lib/snapshot/network";
import type { Course } from "./course";
import type { Look } from "./looks";
import type { Loading } from "./use-payload";

export interface Stroke {
  readonly paths: readonly (readonly Position[])[];
  readonly look: Look;
}

export interface Pin {
  readonly position: Position;
  /** One or two characters. */
  readonly sign: string;
  readonly colour: string;
  /** A pin with a name is a stop, and the name is written beside it. */
  readonly name?: string;
  /** It stands next to its place, which may have a pin of its own. */
  readonly beside?: boolean;
}

export interface MapAction {
  readonly label: string;
  readonly act: () => void;
}

/** A page's own colouring of the whole network, in place of a theme. */
export interface SectionClasses {
  /** The first lies on top. The weights are multiples of the zoom's line width. */
  readonly legend: readonly { readonly label: string; readonly look: Look }[];
  /** For each section in `drawingOrder`, its row of the legend as one digit to base 36. Any other sign is muted. */
  readonly sections: string;
}

export const classAt = (
  { legend, sections }: SectionClasses,
  index: number,
): SectionClasses["legend"][number] | undefined => legend[parseInt(sections.charAt(index), 36)];

/** What a page wants on the map, which stays mounted while pages come and go. */
export interface Scene {
  /** Null where the address names no edition and date that the register has. */
  readonly overview: Overview | null;
  /** On the route check the network is muted, and a click picks a point. */
  readonly purpose: "browse" | "route";
  /** What to fit, unless the address has a view. */
  readonly frame: Bounds | null;
  readonly classes?: SectionClasses;
  /** A click on a section puts its id into this field of the address, instead of opening its page. */
  readonly sectionField?: string;
  /** One more choice for a point that is clicked: it puts the point's id into this field of the address. */
  readonly pointChoice?: { readonly field: string; readonly label: string };
  /** Further choices for a point that is clicked, which the page carries out itself. */
  readonly pointActions?: (place: Place) => readonly MapAction[];
  readonly course?: Course;
  /** What is selected, and what can be done with it. */
  readonly selection?: { readonly label: string; readonly actions: readonly MapAction[] };
  /** Drawn over the network, the last on top. */
  readonly strokes?: readonly Stroke[];
  readonly pins?: readonly Pin[];
  readonly key?: readonly { readonly label: string; readonly look: Look }[];
  /** The point whose choices are open. */
  readonly place?: Place;
}

export interface ThemeColouring extends Colouring {
  readonly theme: Theme;
}

export interface SharedMap {
  readonly show: (scene: Scene) => void;
  readonly colouring: Loading<ThemeColouring>;
}

export const MapContext = createContext<SharedMap | null>(null);

export function useSharedMap(): SharedMap {
  const map = use(MapContext);
  if (!map) throw new Error("This component belongs inside a MapFrame.");
  return map;
}
