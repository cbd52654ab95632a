/** A second port, on which the portal ends TLS itself, so that a sender of messages can show a client certificate. */
import { constants, X509Certificate } from "node:crypto";
import type { IncomingMessage, Server as Front, ServerResponse } from "node:http";
import { createServer, type Server } from "node:https";
import { TLSSocket } from "node:tls";
import { CONNECTION_HEADER, issueTicket, voidTicket } from "../access/secure-connection";
import { words } from "../language/words";
import { exchangeOf, isToCommonInterface, refuse } from "./exchange";

export interface ServerIdentity {
  readonly cert: Buffer | string;
  readonly key: Buffer | string;
}

function certificateOf({ socket }: IncomingMessage): X509Certificate | null {
  // Without a certificate, Node gives an empty object.
  const peer: { raw?: Buffer } | null = socket instanceof TLSSocket ? socket.getPeerCertificate() : null;
  return peer?.raw ? new X509Certificate(peer.raw) : null;
}

/** It takes messages and nothing else, and hands them to the front. Pages never ask a browser for a certificate. */
export function createSendersPort(identity: ServerIdentity, front: Front): Server {
  function serve(request: IncomingMessage, response: ServerResponse): void {
    const exchange = exchangeOf(request, response);
    if (!isToCommonInterface(exchange) && exchange.pathname !== "/api/v1/messages") {
      refuse(exchange, 404, words("problems.notFound"), words("receiving.port.messagesOnly"));
      return;
    }
    const ticket = issueTicket({ certificate: certificateOf(request) });
    response.once("close", () => {
      voidTicket(ticket);
      if (!server.listening) server.closeIdleConnections();
    });
    request.headers[CONNECTION_HEADER] = ticket;
    // No proxy has read this request, so the header is the caller's own claim.
    delete request.headers["x-forwarded-for"];
    front.emit("request", request, response);
  }

  // The handshake proves that the client holds the key. Trust comes from the registered fingerprint, not from an issuer.
  const asking = { requestCert: true, rejectUnauthorized: false, secureOptions: constants.SSL_OP_NO_RENEGOTIATION };
  const server = createServer({ ...identity, ...asking }, serve);
  return server;
}
