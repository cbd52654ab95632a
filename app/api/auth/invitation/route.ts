import { z } from "zod";
import { forAnyone } from "@/app/api/auth/answers";
import { invitedTo } from "@/app/api/auth/invited";
import { acceptInvitation } from "@/lib/access/invitations";
import { AccessRefusal } from "@/lib/access/refusal";
import { signInInvited } from "@/lib/access/sign-in";

const acceptance = z.strictObject({ key: z.string(), newPassword: z.string(), email: z.string().optional() });

export const POST = forAnyone(acceptance, async (_served, headers, body) => {
  const realm = (await invitedTo(body.key))?.realm;
  if (!realm) throw new AccessRefusal("dead-link");
  const { email } = await acceptInvitation(realm.store, body);
  return signInInvited(realm, headers, { email, password: body.newPassword });
});
