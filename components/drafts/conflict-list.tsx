import type { ReactNode } from "react";
import type { Conflict } from "@/lib/network/draft";

export function ConflictList({ conflicts }: { readonly conflicts: readonly Conflict[] }): ReactNode {
  return conflicts.map(({ key }) => <p key={key}>{key}</p>);
}
