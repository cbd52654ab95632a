import { z } from "zod";
import type { AuditEntry } from "../access/audit-log";
import { STAGES } from "../management/implementation-plan";
import { stateSettingsSchema } from "../network/state-settings";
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

/** The whole plan as it was saved, without what is not entered. */
function planWords(json: string): string {
  const plan = stateSettingsSchema.shape.implementationPlan.parse(JSON.parse(json));
  const stages = STAGES.map(({ stage }) => {
    const { plannedFor, completedOn, extent, note } = plan[stage];
    const facts = [
      plannedFor && words("access.audit.plan.plannedFor", { date: new Date(plannedFor) }),
      completedOn && words("access.audit.plan.completedOn", { date: new Date(completedOn) }),
      extent !== null && words(`monitoring.plan.${stage === "privateSidings" ? "number" : "kilometres"}`, { extent }),
      note && words("access.audit.plan.note", { note }),
    ].filter(Boolean);
    const name = words(`manage.settings.plan.stage.${stage}`);
    return facts.length > 0 && words("access.audit.plan.stage", { stage: name, facts: facts.join(", ") });
  });
  const submitted = plan.submittedOn && words("access.audit.plan.submitted", { date: new Date(plan.submittedOn) });
  return [submitted, ...stages].filter(Boolean).join("; ") || "–";
}

function valueWords(name: string, value: string | number | boolean): string {
  if (name === "role" && isIn(messages.access.role, value)) return words(`access.role.${value}`);
  if (name === "method" && isIn(methods, value)) return words(`access.audit.methods.${value}`);
  if (name === "profile" && isIn(messages.composition.profiles, value)) return words(`composition.profiles.${value}`);
  if (name === "alsoRequired" || name === "managerNames") return listWords(String(value));
  if (name === "implementationPlan") return planWords(String(value));
  return typeof value === "boolean" ? words(value ? "access.audit.yes" : "access.audit.no") : String(value);
}

export const detailWords = ({ detail }: AuditEntry): string[] =>
  Object.entries(detail).flatMap(([key, value]) => {
    if (value === null || value === "" || key === "draft") return [];
    const name = isIn(details, key) ? words(`access.audit.details.${key}`) : key;
    return words("access.audit.detail", { name, value: valueWords(key, value) });
  });
