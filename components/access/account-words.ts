import type { Account } from "@/lib/access/accounts";
import { scopeOf, type Grant } from "@/lib/access/grant";
import { stateName } from "@/lib/language/local";
import { words } from "@/lib/language/words";

/** Such as "Approver: Netherlands". */
export function grantWords(grant: Grant): string {
  const [role, scope] = [words(`access.role.${grant.role}`), grant.state ? stateName(grant.state) : scopeOf(grant)];
  return scope ? words("access.grant.withScope", { role, scope }) : role;
}

export function standingWords({ disabled, hasPassword, usesProvider, secondFactor }: Account): string {
  if (disabled) return words("access.standing.disabled");
  const ways = [hasPassword && words(secondFactor ? "access.standing.secondFactor" : "access.standing.password")];
  return (
    [...ways, usesProvider && words("access.standing.provider")].filter(Boolean).join(", ") ||
    words("access.standing.invited")
  );
}
