import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RECEIVER_PROFILES } from "@/lib/composition/profiles";
import type { Receiver } from "@/lib/operations/messages/requests";

const TOPICS = ["data", "vehicles", "protection", "brakes", "timing", "succession"] as const;

/** The profiles side by side, in plain words. */
export function ProfileDemands({ receivers }: { readonly receivers: readonly Receiver[] }): ReactNode {
  const t = useTranslations("composer.rules");
  const names = useTranslations("composition.profiles");
  const format = useFormatter();
  return (
    <section aria-labelledby="demands" className="space-y-3 border-t border-rule pt-6">
      <h2 id="demands">{t("title")}</h2>
      <div className="grid gap-4 md:grid-cols-2">
        {RECEIVER_PROFILES.map((profile) => {
          const codes = receivers.filter((receiver) => receiver.profile === profile).map(({ code }) => code);
          return (
            <div key={profile} className="space-y-2 rounded bg-wash p-4">
              <h3 className="font-semibold">{names(profile)}</h3>
              <p className="text-muted">{t(`${profile}.who`, { count: codes.length, codes: format.list(codes) })}</p>
              <ul className="list-disc space-y-1.5 pl-5">
                {TOPICS.map((topic) => (
                  <li key={topic}>{t(`${profile}.${topic}`)}</li>
                ))}
              </ul>
            </div>
          );
        })}
      </div>
    </section>
  );
}
