import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";

export default function MessagesLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return <MessagesFor namespaces={["composer", "composition", "board", "check", "access"]}>{children}</MessagesFor>;
}
