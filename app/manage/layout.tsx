import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";

export default function ManageLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return <MessagesFor namespaces={["manage", "drafts"]}>{children}</MessagesFor>;
}
