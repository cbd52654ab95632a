import { readInvitation, type Invitation } from "@/lib/access/invitations";
import type { Realm } from "@/lib/access/realm";
import { ownRegister, servedRegister } from "@/lib/snapshot/served-register";

/** While the demonstration stands in for an empty register, the first administrator's link is to that register. */
export async function invitedTo(key: string): Promise<(Invitation & { readonly realm: Realm }) | null> {
  for (const realm of new Set([await servedRegister(), ownRegister()])) {
    const invitation = realm && (await readInvitation(realm.store, key));
    if (realm && invitation) return { ...invitation, realm };
  }
  return null;
}
