import type { IncomingMessage, ServerResponse } from "node:http";

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly pathname: string;
}

export const exchangeOf = (request: IncomingMessage, response: ServerResponse): Exchange => ({
  request,
  response,
  pathname: request.url?.split("?")[0] ?? "",
});

/** One step before the pages. It gives true if it has answered. */
export type Gate = (exchange: Exchange) => boolean | Promise<boolean>;

export const isToApi = ({ pathname }: Exchange): boolean => pathname.startsWith("/api/v1/");

export const isToCommonInterface = ({ pathname }: Exchange): boolean => /^\/LIServices\/\w+$/.test(pathname);

/** Answers with an RFC 9457 problem. */
export function refuse({ response }: Exchange, status: number, title: string, detail: string): true {
  response.writeHead(status, { "content-type": "application/problem+json" });
  response.end(JSON.stringify({ type: "about:blank", title, status, detail }));
  return true;
}
