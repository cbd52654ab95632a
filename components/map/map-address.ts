/** The parts of the address that the map changes without asking the server. */
import { useSearchParams } from "next/navigation";
import { themeNamed, type Theme } from "@/lib/retrieval/map/theme-classes";

type Changes = Readonly<Record<string, string | null>>;

/** The present address with some fields set, and those given as null left out. */
export function addressWith(changes: Changes): string {
  const query = new URLSearchParams(window.location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  const text = query.toString().replaceAll("%2C", ",");
  return window.location.pathname + (text && `?${text}`);
}

export const goTo = (changes: Changes): void => window.history.pushState(null, "", addressWith(changes));

export interface View {
  readonly latitude: number;
  readonly longitude: number;
  readonly zoom: number;
}

export function viewInAddress(): View | null {
  const parts = new URLSearchParams(window.location.search).get("view")?.split(",") ?? [];
  const [latitude = NaN, longitude = NaN, zoom = NaN] = parts.map(parseFloat);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && Number.isFinite(zoom)
    ? { latitude, longitude, zoom }
    : null;
}

/** Passing Next's own state keeps its router out of this, which would otherwise drop a navigation under way. */
export function noteView({ latitude, longitude, zoom }: View): void {
  const view = [latitude.toFixed(4), longitude.toFixed(4), Number(zoom.toFixed(2))].join();
  window.history.replaceState(window.history.state, "", addressWith({ view }));
}

/** `only` is the one class that is picked out. */
export function useTheme(): { readonly theme: Theme; readonly only: string | null } {
  const query = useSearchParams();
  return { theme: themeNamed(query.get("theme")), only: query.get("only") };
}
