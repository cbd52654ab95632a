"use client";

import { useEffect, type ReactNode } from "react";
import { useSharedMap, type Scene } from "./scene";

export function ShowOnMap({ scene }: { readonly scene: Scene }): ReactNode {
  const { show } = useSharedMap();
  useEffect(() => show(scene), [show, scene]);
  return null;
}
