import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { ownPath, START_PAGES } from "@/components/access/addresses";
import { RoleTrial } from "@/components/access/role-trial";
import { SignInForm } from "@/components/access/sign-in-form";
import { providerOf } from "@/lib/access/realm";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("access.signIn"))("title") };
}

interface Props {
  readonly searchParams: Promise<Partial<Record<"next" | "error" | "switch", unknown>>>;
}

/** Better Auth's codes for a provider's sign-in that was turned away. */
const PROVIDER_ERRORS = new Map<unknown, "notInvited" | "unverified">([
  ["signup_disabled", "notInvited"],
  ["unable_to_create_session", "notInvited"],
  ["account_not_linked", "unverified"],
]);

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const [query, actor, register] = [await searchParams, await currentActor(), await servedRegister()];
  const next = ownPath(query.next) ?? undefined;
  if (actor && query.switch === undefined) redirect(next ?? START_PAGES[actor.role]);

  const t = await getTranslations("access.signIn");
  return (
    <div className={`page space-y-5 py-10 ${register.invented ? "max-w-5xl" : "max-w-sm"}`}>
      <h1>{t("title")}</h1>
      {query.error !== undefined && (
        <p role="alert" className="border-l-4 border-fail bg-fail-wash px-3 py-2 text-fail">
          {t(PROVIDER_ERRORS.get(query.error) ?? "providerFailed")}
        </p>
      )}
      <div className={register.invented ? "grid items-start gap-10 md:grid-cols-[2fr_1fr]" : undefined}>
        {register.invented && <RoleTrial next={next} />}
        <SignInForm next={next} provider={providerOf(register)?.name} />
      </div>
    </div>
  );
}
