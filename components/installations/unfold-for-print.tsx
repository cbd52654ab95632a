"use client";

import { useUnfoldedPrint } from "@/components/route/use-unfolded-print";

/** A printed report holds what is folded away on the screen. */
export function UnfoldForPrint(): null {
  useUnfoldedPrint();
  return null;
}
