/** A failure of the machine or of the database's server, which is no fault of the input nor of the program. */
export interface Outage {
  readonly kind: "disk-full" | "connection-lost";
  /** In the system's or the database's own words. */
  readonly cause: string;
}

/** By their words, since Prisma passes on a driver's message and not always its code. */
const SIGNS: readonly (readonly [Outage["kind"], RegExp])[] = [
  // SQLite reports a quota, a limit on file size, and no room for its shared memory, as an I/O error.
  ["disk-full", /database or disk is full|disk I\/O error|no space left on device|quota exceeded|file too large/i],
  ["connection-lost", /terminating connection [\w ]+|Connection terminated|Server has closed the connection/],
  ["connection-lost", /Can't reach database server|the database system is [\w ]+|encountered a connection error/],
];

export function outageOf(error: unknown): Outage | null {
  if (!(error instanceof Error)) return null;
  for (const [kind, sign] of SIGNS) {
    const [cause] = sign.exec(error.message) ?? [];
    if (cause) return { kind, cause };
  }
  return error.name === "DatabaseUnreachable" ? { kind: "connection-lost", cause: String(error.cause) } : null;
}
