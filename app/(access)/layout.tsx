import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MessagesFor } from "@/components/ui/messages-for";

export const metadata: Metadata = { robots: { index: false } };

export default function AccessLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return <MessagesFor namespaces={["access"]}>{children}</MessagesFor>;
}
