import type { ReactNode } from "react";
import { mayReadAudit } from "@/lib/access/audit-log";
import { hasDrafts } from "@/lib/access/grant";
import { mayAdminister, type Actor } from "@/lib/access/permissions";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { unseenChanges } from "@/lib/undertakings/watches/watches";
import { grantWords } from "./account-words";
import { SignInLink, SignOutButton } from "./header-controls";

const ITEM = "block w-full cursor-pointer px-3 py-2 text-left hover:bg-wash";

async function unreadChanges(actor: Actor): Promise<number> {
  const company = companyOf(actor);
  return company === null ? 0 : unseenChanges((await servedRegister()).store, company);
}

function Unread({ count }: { readonly count: number }): ReactNode {
  if (count === 0) return null;
  return (
    <span className="ml-1 rounded-full bg-accent px-1.5 text-xs font-semibold text-white">
      <span aria-hidden>{words("watches.unreadFigure", { count })}</span>
      <span className="sr-only">{words("watches.unreadCount", { count })}</span>
    </span>
  );
}

/** The browser's own popover, and words from the server: the first view pays next to nothing for it. */
export async function AccountMenu({
  actor,
  invented,
}: {
  readonly actor: Actor | null;
  readonly invented: boolean;
}): Promise<ReactNode> {
  if (!actor) return <SignInLink label={words("access.signIn.title")} />;
  const unread = await unreadChanges(actor);
  const places = [
    { name: "manage", path: "/manage", offered: hasDrafts(actor.role) },
    ...(["fleet", "decisions", "reports", "watches"] as const).map((name) => ({
      name,
      path: `/${name}`,
      offered: companyOf(actor) !== null,
    })),
    { name: "account", path: "/account", offered: true },
    { name: "administration", path: "/administration", offered: mayAdminister(actor) },
    { name: "audit", path: "/audit", offered: mayReadAudit(actor) },
    { name: "otherRole", path: "/sign-in?switch", offered: invented },
  ] as const;
  return (
    <>
      <button type="button" popoverTarget="account-menu" className="button px-2.5">
        <span className="sr-only">{words("access.menu.signedInAs")}</span>
        <span className="max-w-14 truncate sm:max-w-32">{actor.email.split("@")[0]}</span>
        <Unread count={unread} />
        <svg aria-hidden viewBox="0 0 10 6" className="w-2.5 fill-none stroke-current stroke-[1.5]">
          <path d="M1 1l4 4 4-4" />
        </svg>
      </button>
      <nav
        id="account-menu"
        popover="auto"
        aria-label={words("access.menu.label")}
        className="inset-auto top-12 right-4 w-72 rounded border border-rule pb-1 text-ink shadow-lg"
      >
        <p className="mb-1 border-b border-rule px-3 py-2 wrap-anywhere">
          <span className="block font-medium">{actor.email}</span>
          <span className="text-muted">{grantWords(actor)}</span>
        </p>
        {places
          .filter(({ offered }) => offered)
          .map(({ name, path }) => (
            <a key={name} href={path} className={ITEM}>
              {words(`access.menu.${name}`)}
              {name === "watches" && <Unread count={unread} />}
            </a>
          ))}
        <SignOutButton label={words("access.menu.signOut")} className={ITEM} />
      </nav>
    </>
  );
}
