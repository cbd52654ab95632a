/** How a route handler learns what the TLS handshake showed. No caller can claim it in a header. */
import { randomUUID, type X509Certificate } from "node:crypto";

/** Holds only a ticket, which means nothing outside this process or after its request. */
export const CONNECTION_HEADER = "x-rinf-connection";

export interface SecureConnection {
  /** One whose key the client has proved to hold. Nothing else about it has been checked. */
  readonly certificate: X509Certificate | null;
}

// The command and Next each load this module.
const shared = globalThis as { rinfConnections?: Map<string, SecureConnection> };
const connections = (shared.rinfConnections ??= new Map<string, SecureConnection>());

export function issueTicket(connection: SecureConnection): string {
  const ticket = randomUUID();
  connections.set(ticket, connection);
  return ticket;
}

export const voidTicket = (ticket: string): void => void connections.delete(ticket);

/** Null where the request did not come by the senders' port. */
export const secureConnectionOf = (headers: Headers): SecureConnection | null =>
  connections.get(headers.get(CONNECTION_HEADER) ?? "") ?? null;
