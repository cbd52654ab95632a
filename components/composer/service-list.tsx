import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ServiceAddresses } from "@/lib/operations/composer/service-addresses";

const linkTo = (href: string) =>
  function Link(text: ReactNode): ReactNode {
    return (
      <a href={href} className="link">
        {text}
      </a>
    );
  };

export function ServiceList({ addresses }: { readonly addresses: ServiceAddresses }): ReactNode {
  const t = useTranslations("composer.services");
  const { certificatePort: port } = addresses;
  return (
    <div className="space-y-3">
      <dl className="space-y-3">
        {(["api", "soap", "heartbeat"] as const).map((service) => (
          <div key={service}>
            <dt className="font-medium">
              {t.rich(service, { link: linkTo(service === "api" ? "/api-reference" : `${addresses[service]}?wsdl`) })}
            </dt>
            <dd className="mt-1 rounded bg-wash p-2 font-mono text-xs break-all select-all">{addresses[service]}</dd>
          </div>
        ))}
      </dl>
      <p>{t.rich("token", { link: linkTo("/account") })}</p>
      <p>{port === null ? t("noPort") : t("port", { port: String(port) })}</p>
    </div>
  );
}
