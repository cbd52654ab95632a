import type { ReactNode } from "react";
import { grantWords } from "@/components/access/account-words";
import { signInAddress, START_PAGES } from "@/components/access/addresses";
import { boardAddress } from "@/components/board/addresses";
import { NoticePage } from "@/components/ui/notice-page";
import type { Actor } from "@/lib/access/permissions";
import { words } from "@/lib/language/words";
import { MESSAGE_PAGES } from "./addresses";

function waysOn(actor: Actor | null, path: string): (readonly [href: string, label: string])[] {
  if (!actor)
    return [
      [signInAddress(path), words("composer.stranger.signIn")],
      ["/route", words("composer.stranger.route")],
    ];
  if (actor.role !== "editor") return [[START_PAGES[actor.role], words("access.notAllowed.start")]];
  return [
    [boardAddress(), words("composer.pages.board")],
    [MESSAGE_PAGES.settings, words("composer.stranger.rules")],
  ];
}

/** Says whose pages these are, and where this reader's own part in composition messages lies. */
export function NotForYou({ actor, path }: { readonly actor: Actor | null; readonly path: string }): ReactNode {
  const text = actor
    ? words("composer.stranger.otherRole", { role: actor.role, email: actor.email, grant: grantWords(actor) })
    : words("composer.stranger.visitor");
  return (
    <NoticePage title={words("composer.stranger.title")} text={text}>
      {waysOn(actor, path).map(([href, label], index) => (
        <a key={href} href={href} className={`button mr-2 mb-2 ${index === 0 ? "button-primary" : ""}`}>
          {label}
        </a>
      ))}
    </NoticePage>
  );
}
