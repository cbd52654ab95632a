import { NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { termsBeside } from "@/lib/language/browser-terms";
import type { messages } from "@/lib/language/messages";
import { ConventionsProvider } from "./conventions";

interface Props {
  readonly namespaces: readonly (keyof typeof messages)[];
  readonly children: ReactNode;
}

/** Sends the browser only the words that a part of the portal needs. */
export async function MessagesFor({ namespaces, children }: Props): Promise<ReactNode> {
  const all = await getMessages();
  const needed = Object.fromEntries(["shell" as const, ...namespaces].map((namespace) => [namespace, all[namespace]]));
  return (
    <NextIntlClientProvider messages={needed}>
      <ConventionsProvider terms={termsBeside(namespaces)}>{children}</ConventionsProvider>
    </NextIntlClientProvider>
  );
}
