/** What stands between the network and the pages: the language, limits, logs, metrics, and a clean stop. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { PEER_HEADER } from "../access/caller";
import type { Languages } from "../language/translations";
import { exchangeOf, type Exchange, type Gate } from "./exchange";
import { conditionalReading, crossOriginReading, metricsPage, rateLimit, soundAddress } from "./gates";
import { languageOf } from "./language-choice";
import type { Log } from "./log";
import type { Metrics } from "./metrics";
import type { ServingSettings } from "./settings";

/** A link to a route check holds whole trains. */
const MOST_HEADER_BYTES = 64 * 1024;

/** Longer than a proxy keeps an idle connection, so that it never sends on one that is just being closed. */
const KEEP_ALIVE_MS = 75_000;

/** Container platforms kill after ten seconds or more. */
const GRACE_MS = 8000;

interface Parts {
  readonly settings: ServingSettings;
  readonly languages: Languages;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly routeOf: (pathname: string) => string;
  readonly pages: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
}

export function createFront({ settings, languages, log, metrics, routeOf, pages }: Parts): Server {
  const gates: readonly Gate[] = [
    crossOriginReading(settings.corsOrigins),
    soundAddress,
    rateLimit(settings.rateLimit),
    metricsPage(metrics, settings.metricsToken),
    conditionalReading,
  ];

  function observe({ request, response, pathname }: Exchange): void {
    const began = performance.now();
    response.once("close", () => {
      const milliseconds = performance.now() - began;
      const served = { method: request.method ?? "", route: routeOf(pathname), status: response.statusCode };
      metrics.count(served, milliseconds / 1000);
      log[served.status >= 500 ? "error" : "debug"]({ ...served, milliseconds: Math.round(milliseconds) }, "request");
      if (!server.listening) server.closeIdleConnections();
    });
  }

  async function serve(exchange: Exchange): Promise<void> {
    for (const gate of gates) if (await gate(exchange)) return;
    await pages(exchange.request, exchange.response);
  }

  const server = createServer(
    { maxHeaderSize: MOST_HEADER_BYTES, keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => {
      request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
      const exchange = exchangeOf(request, response);
      observe(exchange);
      const language = languageOf(exchange, languages);
      if (!language) return;
      languages
        .within(language, () => serve(exchange))
        .catch((error: unknown) => {
          log.error(error);
          if (response.headersSent) response.destroy();
          else response.writeHead(500).end();
        });
    },
  );
  return server;
}

/** Takes no new request, and gives those under way some seconds to end. */
export async function closeFront(server: Server): Promise<void> {
  const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), "close");
  clearTimeout(cutOff);
}
