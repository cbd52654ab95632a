import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";

export default function FleetLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return <MessagesFor namespaces={["train", "fleet"]}>{children}</MessagesFor>;
}
