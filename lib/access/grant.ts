import { z } from "zod";
import { parseDatasetId } from "../network/dataset-id";
import { ROLES, type Actor, type Role } from "./permissions";
import { AccessRefusal } from "./refusal";

/** A role, and what it extends to. */
export type Grant = Pick<Actor, "role" | "datasets" | "state" | "company">;

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email }));

export const grantSchema = z.strictObject({
  role: z.enum(ROLES),
  datasets: z.array(z.string().trim()).max(100).default([]),
  state: z.string().trim().toUpperCase().nullable().default(null),
  company: z.string().trim().toUpperCase().nullable().default(null),
});

const COMPANY_CODE = /^[0-9A-Z]{4}$/;

/** Keeps only the part of the scope that the role uses, and refuses a role that could do nothing. */
export function checkedGrant({ role, datasets, state, company }: Grant): Grant {
  const bare: Grant = { role, datasets: [], state: null, company: null };
  switch (role) {
    case "editor": {
      if (datasets.length === 0) throw new AccessRefusal("dataset-needed", "datasets");
      const ids = datasets.map((text) => {
        const id = parseDatasetId(text);
        if (id === null) throw new AccessRefusal("bad-dataset", "datasets", text);
        return id;
      });
      return { ...bare, datasets: [...new Set(ids)] };
    }
    case "approver":
      if (!state || !/^[A-Z]{2}$/.test(state)) throw new AccessRefusal("state-needed", "state");
      return { ...bare, state };
    case "undertaking":
      if (company && !COMPANY_CODE.test(company)) throw new AccessRefusal("bad-company", "company", company);
      return { ...bare, company: company || null };
    case "agency":
    case "admin":
      return bare;
  }
}

export const scopeOf = ({ datasets, state, company }: Grant): string => state ?? company ?? datasets.join(", ");

export const hasDrafts = (role: Role): boolean => role === "editor" || role === "approver";
