import { NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import type { messages } from "@/lib/language/messages";

interface Props {
  readonly namespaces: readonly (keyof typeof messages)[];
  readonly children: ReactNode;
}

/** Sends the browser only the words that a part of the portal needs. */
export async function MessagesFor({ namespaces, children }: Props): Promise<ReactNode> {
  const all = await getMessages();
  const needed = Object.fromEntries(["shell" as const, ...namespaces].map((namespace) => [namespace, all[namespace]]));
  return <NextIntlClientProvider messages={needed}>{children}</NextIntlClientProvider>;
}
