import { accessSettings } from "./settings";

/** `rinf serve` writes the connection's own address here, over whatever the caller sent. */
export const PEER_HEADER = "x-rinf-peer";

/** The portal itself speaks plain HTTP. Behind an HTTPS proxy, RINF_URL says so. */
export const portalOrigin = (headers: Headers): string =>
  accessSettings().origin ?? `http://${headers.get("host") ?? "localhost"}`;

/** A browser says where a request comes from, and no page can alter that. Other programs say nothing. */
export function isCrossSite(headers: Headers): boolean {
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  if (site) return site !== "same-origin" && site !== "none";
  return origin !== null && origin !== portalOrigin(headers);
}

/** Counts back from the connection through the proxies. What stands before them is the caller's own claim. */
export function callerAddress(headers: Headers): string {
  const forwarded = headers.get("x-forwarded-for")?.split(",") ?? [];
  const peer = headers.get(PEER_HEADER) ?? "";
  return [...forwarded, peer].at(-1 - accessSettings().proxies)?.trim() ?? peer;
}
