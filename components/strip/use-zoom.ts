import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";

/** The closest view still shows this much. */
const LEAST_METRES_IN_VIEW = 4000;

interface Zoom {
  /** How many times wider than its window the diagram is. */
  readonly zoom: number;
  readonly closest: number;
  /** Keeps the given place in the middle, or else the one that is there. */
  readonly zoomTo: (zoom: number, metres?: number) => void;
  readonly reach: (metres: number) => void;
}

export function useZoom(viewport: RefObject<HTMLElement | null>, length: number): Zoom {
  const [wanted, setZoom] = useState(1);
  const middle = useRef(0.5);
  const closest = 2 ** Math.max(1, Math.floor(Math.log2(length / LEAST_METRES_IN_VIEW)));
  const zoom = Math.min(wanted, closest);

  useLayoutEffect(() => {
    const view = viewport.current;
    view?.scrollTo({ left: middle.current * view.scrollWidth - view.clientWidth / 2 });
  }, [viewport, zoom]);

  // Paper cannot be scrolled.
  useEffect(() => {
    const showAll = (): void => flushSync(() => setZoom(1));
    window.addEventListener("beforeprint", showAll);
    return () => window.removeEventListener("beforeprint", showAll);
  }, []);

  function zoomTo(next: number, metres?: number): void {
    const { scrollLeft = 0, clientWidth = 1, scrollWidth = 1 } = viewport.current ?? {};
    middle.current = metres === undefined ? (scrollLeft + clientWidth / 2) / scrollWidth : metres / length;
    setZoom(Math.max(1, Math.min(closest, next)));
  }

  function reach(metres: number): void {
    const view = viewport.current;
    if (!view) return;
    const left = (metres / length) * view.scrollWidth;
    if (left < view.scrollLeft || left > view.scrollLeft + view.clientWidth)
      view.scrollTo({ left: left - view.clientWidth / 2 });
  }

  return { zoom, closest, zoomTo, reach };
}
