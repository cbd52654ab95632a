import { z } from "zod";
import type { AuditEntry } from "../access/audit-log";
import { messages } from "./messages";
import { words } from "./words";

const { actions, details, methods } = messages.access.audit;

const isIn = <Table extends object>(table: Table, key: unknown): key is keyof Table =>
  typeof key === "string" && Object.hasOwn(table, key);

/** The log outlives the program's version, so an action without words is shown by its name. */
export const actionWords = ({ action }: AuditEntry): string =>
  isIn(actions, action) ? words(`access.audit.actions.${action}`) : words("access.audit.otherAction", { action });

/** These two settings are recorded as JSON: a list, and names by code. */
function listWords(json: string): string {
  const list = z.union([z.array(z.string()), z.record(z.string(), z.string())]).parse(JSON.parse(json));
  return (Array.isArray(list) ? list : Object.entries(list).map((pair) => pair.join(" "))).join(", ") || "–";
}

function valueWords(name: string, value: string | number | boolean): string {
  if (name === "role" && isIn(messages.access.role, value)) return words(`access.role.${value}`);
  if (name === "method" && isIn(methods, value)) return words(`access.audit.methods.${value}`);
  if (name === "alsoRequired" || name === "managerNames") return listWords(String(value));
  return typeof value === "boolean" ? words(value ? "access.audit.yes" : "access.audit.no") : String(value);
}

export const detailWords = ({ detail }: AuditEntry): string[] =>
  Object.entries(detail).flatMap(([key, value]) => {
    if (value === null || value === "" || key === "draft") return [];
    const name = isIn(details, key) ? words(`access.audit.details.${key}`) : key;
    return words("access.audit.detail", { name, value: valueWords(key, value) });
  });
