import type { Entry } from "../../network/entries";
import { VALUE_RULES } from "../../validation/rules/values";

/** By the same bounds that warn a manager when a file is checked. */
export const isImplausible = (entry: Entry): boolean =>
  VALUE_RULES.some((rule) => rule(entry)?.rule === "implausible-value");
