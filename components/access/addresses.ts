import type { Role } from "@/lib/access/permissions";

export const signInAddress = (returnTo: string): string => `/sign-in?${new URLSearchParams({ next: returnTo })}`;

const HERE = "http://portal.invalid";

/** The path to go on to after signing in, unless it would lead to another site. */
export function ownPath(wanted: unknown): string | null {
  if (typeof wanted !== "string" || !wanted.startsWith("/") || !URL.canParse(wanted, HERE)) return null;
  const { origin, pathname, search } = new URL(wanted, HERE);
  return origin === HERE && !pathname.startsWith("//") ? pathname + search : null;
}

export const accountAddress = (id: string): string => `/administration/${id}`;

/** Where each role's work begins. */
export const START_PAGES: Readonly<Record<Role, string>> = {
  editor: "/manage",
  approver: "/manage",
  undertaking: "/route",
  agency: "/states",
  admin: "/administration",
};

/** A whole new page, so that the header and all that the browser has kept belong to the new account. */
export const goOnSignedIn = (next?: string): void => window.location.assign(next ? signInAddress(next) : "/sign-in");

export function auditAddress({ q, cursor }: { readonly q?: string; readonly cursor?: string }): string {
  const query = new URLSearchParams({ ...(q && { q }), ...(cursor && { cursor }) });
  return query.size > 0 ? `/audit?${query}` : "/audit";
}
