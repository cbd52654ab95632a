import Negotiator from "negotiator";
import onHeaders from "on-headers";
import type { Translation } from "../language/language";
import type { Languages } from "../language/translations";
import type { Exchange } from "./exchange";

const YEAR_SECONDS = 365 * 86_400;
const COOKIE = /(?:^|;\s*)rinf-language=([\w-]+)/;

/**
 * By `?lang=`, or else by the cookie that it has left, or else by Accept-Language.
 * Null where it has answered: a page is sent on to its address without `lang`, which no later link should carry.
 */
export function languageOf(
  { request, response, pathname }: Exchange,
  { offered, usual }: Languages,
): Translation | null {
  const named = (code: string | null | undefined): Translation | undefined => offered.find((one) => one.code === code);
  const query = /[?&]lang=/.test(request.url ?? "") ? new URLSearchParams(request.url?.slice(pathname.length)) : null;
  const asked = named(query?.get("lang"));
  if (query) {
    query.delete("lang");
    request.url = `${pathname}?${query.toString()}`;
  }
  if (asked && request.method === "GET" && !pathname.startsWith("/api/")) {
    const cookie = `rinf-language=${asked.code}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
    // Only a query, so that no path can lead to another site.
    response.writeHead(303, { location: `?${query?.toString() ?? ""}`, "set-cookie": cookie }).end();
    return null;
  }

  const codes = [usual, ...offered].map(({ code }) => code);
  const language =
    asked ??
    named(COOKIE.exec(request.headers.cookie ?? "")?.[1]) ??
    named(new Negotiator(request).language(codes)) ??
    usual;
  if (!pathname.startsWith("/_next/"))
    onHeaders(response, () => {
      response.setHeader("content-language", language.code).appendHeader("vary", "Accept-Language, Cookie");
    });
  return language;
}
