export const ROLES = ["editor", "approver", "undertaking", "agency", "admin"] as const;

export type Role = (typeof ROLES)[number];

/** Someone who is signed in, or who has shown a token. */
export interface Actor {
  readonly id: string;
  readonly email: string;
  readonly role: Role;
  /** An editor's datasets. */
  readonly datasets: readonly string[];
  /** An approver's member state. */
  readonly state: string | null;
  /** An undertaking's company code. */
  readonly company: string | null;
}

export interface DatasetScope {
  readonly dataset: string;
  readonly state: string;
}

export const mayEdit = (actor: Actor, { dataset }: DatasetScope): boolean =>
  actor.role === "editor" && actor.datasets.includes(dataset);

const mayApprove = (actor: Actor, { state }: Pick<DatasetScope, "state">): boolean =>
  actor.role === "approver" && actor.state === state;

/** Nobody else sees a draft, not even an administrator. */
export const maySeeDrafts = (actor: Actor, scope: DatasetScope): boolean =>
  mayEdit(actor, scope) || mayApprove(actor, scope);

export const mayPublish = (
  actor: Actor,
  scope: DatasetScope,
  { editorsPublish }: { readonly editorsPublish: boolean },
): boolean => mayApprove(actor, scope) || (editorsPublish && mayEdit(actor, scope));

export const mayAdminister = (actor: Actor): boolean => actor.role === "admin";

export const mayChangeSettings = (actor: Actor, state: string): boolean =>
  mayApprove(actor, { state }) || mayAdminister(actor);
