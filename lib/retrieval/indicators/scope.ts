import { z } from "zod";
import { freightCorridors } from "../../catalogue/lists/infrastructure";
import type { DatasetInForce } from "../../network/in-force";
import { Refusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { asOfQuerySchema } from "../citation";
import type { Counted } from "./counted";
import type { Membership, Profile } from "./profiles";

export const TEN_SCOPES = [
  "any",
  "core",
  "extended-core",
  "comprehensive",
  "high-speed",
  "conventional",
  "none",
] as const;
export const CORRIDORS = freightCorridors.codes.flatMap(({ label }) => label ?? []);

/** Stands in an address for the elements that have no manager, such as the operational points themselves. */
export const NO_MANAGER = "-";

/** In a query string, an empty field is no field. */
export const optionalField = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  z.preprocess((text) => text || undefined, schema.optional());

/** What the figures are about. Without any field, the whole register. */
export const scopeSchema = z.object({
  /** One state, or several with commas between. */
  state: optionalField(
    z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]{2}(,[A-Z]{2})*$/),
  ),
  manager: optionalField(z.string().max(40)),
  ten: optionalField(z.enum(TEN_SCOPES)),
  corridor: optionalField(z.enum(["any", ...CORRIDORS])),
});

export const indicatorsQuerySchema = scopeSchema.extend(asOfQuerySchema.shape);

export type Scope = Partial<z.output<typeof scopeSchema>>;

export const statesOf = ({ state }: Pick<Scope, "state">): string[] => [...new Set(state?.split(","))];

export const coversState = (scope: Pick<Scope, "state">, state: string): boolean =>
  !scope.state || statesOf(scope).includes(state);

/** A state that has published nothing has no figures, which is not the same as zeros. */
export function datasetsIn({ network }: Snapshot, scope: Pick<Scope, "state">): DatasetInForce[] {
  const absent = statesOf(scope).find((state) => !network.datasets.some(({ release }) => release.state === state));
  if (absent) throw new Refusal("unknown-dataset", "state", absent);
  return network.datasets.filter(({ release }) => coversState(scope, release.state));
}

function isInTen(stated: Membership["ten"], wanted: string): boolean | null {
  if (stated === null) return null;
  return wanted === "any" ? stated !== "none" : stated === wanted;
}

function isOnCorridor(stated: Membership["corridors"], wanted: string): boolean | null {
  if (stated === null) return null;
  return wanted === "any" ? stated.length > 0 : stated.includes(wanted);
}

/** Null where the track does not say. */
function belongs({ ten, corridors }: Membership, scope: Scope): boolean | null {
  const inTen = !scope.ten || isInTen(ten, scope.ten);
  const onCorridor = !scope.corridor || isOnCorridor(corridors, scope.corridor);
  return inTen === false || onCorridor === false ? false : inTen && onCorridor;
}

export const hasManager = ({ manager }: Pick<Counted, "manager">, scope: Scope): boolean =>
  !scope.manager || (manager || NO_MANAGER) === scope.manager;

/** Of a section on a corridor, only the tracks of that corridor count. Null for what lies outside the scope. */
export function partsIn(counted: Counted, scope: Scope): readonly Profile[] | null {
  if (!hasManager(counted, scope)) return null;
  if (!scope.ten && !scope.corridor) return counted.parts;
  const parts = counted.parts.filter((part) => belongs(part, scope));
  return parts.length > 0 ? parts : null;
}

/** Left out only because it does not state its TEN class or its corridors. */
export const mayBelong = (counted: Counted, scope: Scope): boolean =>
  hasManager(counted, scope) && !partsIn(counted, scope) && counted.parts.some((part) => belongs(part, scope) === null);
