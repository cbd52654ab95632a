import { useEffect } from "react";

/** While leaving the page would lose work, the browser asks first. */
export function useLeaveWarning(wouldLoseWork: boolean): void {
  useEffect(() => {
    if (!wouldLoseWork) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [wouldLoseWork]);
}
