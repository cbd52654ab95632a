import { NextResponse, type NextRequest } from "next/server";
import { contentPolicy } from "@/lib/access/content-policy";

export function proxy(request: NextRequest): NextResponse {
  const policy = contentPolicy({
    nonce: btoa(crypto.randomUUID()),
    tileUrl: process.env.RINF_TILE_URL,
    development: process.env.NODE_ENV === "development",
  });
  // Next takes the nonce for its own scripts from the request's header.
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
  if (process.env.RINF_URL?.startsWith("https:")) response.headers.set("strict-transport-security", "max-age=31536000");
  return response;
}

// Pages only: where a proxy matches, Next cuts an upload at 10 MB.
export const config = { matcher: "/((?!api/|LIServices/|_next/|icon.svg).*)" };
