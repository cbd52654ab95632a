import type { AuditEntry } from "../access/audit-log";
import { messages } from "./messages";
import { words } from "./words";

const { actions, details, methods } = messages.access.audit;

const isIn = <Table extends object>(table: Table, key: unknown): key is keyof Table =>
  typeof key === "string" && Object.hasOwn(table, key);

/** The log outlives the program's version, so an action without words is shown by its name. */
export const actionWords = ({ action }: AuditEntry): string =>
  isIn(actions, action) ? words(`access.audit.actions.${action}`) : words("access.audit.otherAction", { action });

function valueWords(name: string, value: string | number | boolean): string {
  if (name === "role" && isIn(messages.access.role, value)) return words(`access.role.${value}`);
  if (name === "method" && isIn(methods, value)) return words(`access.audit.methods.${value}`);
  return typeof value === "boolean" ? words(value ? "access.audit.yes" : "access.audit.no") : String(value);
}

export const detailWords = ({ detail }: AuditEntry): string[] =>
  Object.entries(detail).flatMap(([key, value]) => {
    if (value === null || value === "") return [];
    const name = isIn(details, key) ? words(`access.audit.details.${key}`) : key;
    return words("access.audit.detail", { name, value: valueWords(key, value) });
  });
