"use client";

import { useEffect } from "react";

/**
 * A control that is disabled or inert while its request is under way loses the focus to the page.
 * This gives it back afterwards, unless the user has gone elsewhere.
 */
export function FocusReturn(): null {
  useEffect(() => {
    let last: HTMLElement | null = null;
    const observer = new MutationObserver((changes) => {
      const concerned = changes.some(({ target }) => target.contains(last));
      if (concerned && document.activeElement === document.body) last?.focus({ preventScroll: true });
    });
    observer.observe(document.body, { subtree: true, attributeFilter: ["disabled", "inert"] });

    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("focusin", ({ target }) => (last = target instanceof HTMLElement ? target : null), {
      signal,
    });
    document.addEventListener("pointerdown", () => (last = null), { signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return null;
}
