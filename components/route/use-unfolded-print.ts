import { useEffect } from "react";

/** Paper cannot be clicked, so every fold is open while the page is printed. */
export function useUnfoldedPrint(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const unfold = (): void => {
      const folded = [...document.querySelectorAll("details")].filter(({ open }) => !open);
      const setOpen = (open: boolean): void => folded.forEach((fold) => (fold.open = open));
      setOpen(true);
      window.addEventListener("afterprint", () => setOpen(false), { signal, once: true });
    };
    window.addEventListener("beforeprint", unfold, { signal });
    return () => listening.abort();
  }, []);
}
