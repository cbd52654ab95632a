import type { ReactNode } from "react";
import { NoticePage } from "@/components/ui/notice-page";
import type { Actor } from "@/lib/access/permissions";
import { words } from "@/lib/language/words";
import { grantWords } from "./account-words";
import { START_PAGES } from "./addresses";

export function NotAllowed({ actor }: { readonly actor: Actor }): ReactNode {
  return (
    <NoticePage
      title={words("access.notAllowed.title")}
      text={words("access.notAllowed.text", { email: actor.email, grant: grantWords(actor) })}
    >
      <a href={START_PAGES[actor.role]} className="link">
        {words("access.notAllowed.start")}
      </a>
    </NoticePage>
  );
}
