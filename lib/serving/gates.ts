import { hash, timingSafeEqual } from "node:crypto";
import onHeaders from "on-headers";
import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import { callerAddress, PEER_HEADER } from "../access/caller";
import { words } from "../language/words";
import { isToApi, isToCommonInterface, refuse, type Gate } from "./exchange";
import type { Metrics } from "./metrics";

function isDecodable(pathname: string): boolean {
  try {
    decodeURIComponent(pathname);
    return true;
  } catch {
    return false;
  }
}

/** Next answers a broken percent escape in the path with a 500, and so does PostgreSQL a zero byte. */
export const soundAddress: Gate = (exchange) =>
  (!isDecodable(exchange.pathname) || exchange.request.url?.includes("%00") === true) &&
  refuse(exchange, 400, words("problems.invalid"), words("problems.badEscape"));

/** Other sites' pages may ask what anybody may ask. No cookie or token goes along, so they cannot write. */
export const crossOriginReading =
  (origins: readonly string[]): Gate =>
  (exchange) => {
    const { request, response } = exchange;
    if (!isToApi(exchange)) return false;
    const allowed = origins.find((origin) => origin === "*" || origin === request.headers.origin);
    if (!origins.includes("*"))
      onHeaders(response, () => {
        response.appendHeader("vary", "Origin");
      });
    if (allowed) {
      response.setHeader("access-control-allow-origin", allowed);
      response.setHeader("access-control-expose-headers", "ETag, Retry-After, Content-Disposition, Link");
    }
    if (request.method !== "OPTIONS" || !request.headers["access-control-request-method"]) return false;
    response.writeHead(204, {
      "access-control-allow-methods": "GET, HEAD, POST",
      "access-control-allow-headers": "Content-Type, If-None-Match",
      "access-control-max-age": "86400",
    });
    response.end();
    return true;
  };

const PROBES = ["/api/v1/health", "/api/v1/ready"];

/** Counts in this process alone. */
export function rateLimit(perMinute: number): Gate {
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  return async (exchange) => {
    const isCounted = isToCommonInterface(exchange) || (isToApi(exchange) && !PROBES.includes(exchange.pathname));
    if (perMinute === 0 || !isCounted) return false;
    const named = [PEER_HEADER, "x-forwarded-for"].flatMap((name): [string, string][] => {
      const value = exchange.request.headers[name];
      return value === undefined ? [] : [[name, String(value)]];
    });
    try {
      await limiter.consume(callerAddress(new Headers(named)));
      return false;
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      const seconds = Math.ceil(refusal.msBeforeNext / 1000);
      exchange.response.setHeader("retry-after", seconds);
      return refuse(exchange, 429, words("problems.tooMany"), words("operating.rateLimit", { perMinute, seconds }));
    }
  };
}

const opaque = (tag: string): string => tag.trim().replace(/^W\//, "");

/** A reply that the caller has already becomes a 304, of which Node sends no body. */
export const conditionalReading: Gate = (exchange) => {
  const { request, response } = exchange;
  const known = request.headers["if-none-match"]?.split(",").map(opaque);
  if (!known || !isToApi(exchange) || (request.method !== "GET" && request.method !== "HEAD")) return false;
  onHeaders(response, () => {
    if (response.statusCode !== 200 || !known.includes(opaque(String(response.getHeader("etag"))))) return;
    response.statusCode = 304;
    response.statusMessage = "Not Modified";
  });
  return false;
};

const digest = (text = ""): Buffer => hash("sha256", text, "buffer");

export const metricsPage =
  ({ registry }: Metrics, token: string | undefined): Gate =>
  async (exchange) => {
    const { request, response, pathname } = exchange;
    if (pathname !== "/metrics") return false;
    if (token && !timingSafeEqual(digest(request.headers.authorization), digest(`Bearer ${token}`)))
      return refuse(exchange, 401, words("problems.notSignedIn"), words("operating.metricsToken"));
    const text = await registry.metrics();
    response.writeHead(200, { "content-type": registry.contentType }).end(text);
    return true;
  };
