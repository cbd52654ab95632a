export const signInAddress = (returnTo: string): string => `/sign-in?${new URLSearchParams({ next: returnTo })}`;

const HERE = "http://portal.invalid";

/** The path to go on to after signing in, unless it would lead to another site. */
export function ownPath(wanted: unknown): string | null {
  if (typeof wanted !== "string" || !wanted.startsWith("/") || !URL.canParse(wanted, HERE)) return null;
  const { origin, pathname, search } = new URL(wanted, HERE);
  return origin === HERE && !pathname.startsWith("//") ? pathname + search : null;
}
