/** `?schema=NAME` lets several registers share one database. */
export const schemaOf = (url: string): string | undefined =>
  new URLSearchParams(url.split("?")[1]).get("schema") ?? undefined;

/** Writers take turns, as on SQLite, so that both databases behave alike. The lock ends with the transaction. */
export const WRITE_LOCK = "SELECT pg_advisory_xact_lock(hashtext('rinf ' || current_setting('search_path')))::text";
