import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

const command = (words: ReactNode): ReactNode => (
  <code className="my-1.5 block rounded bg-wash px-2.5 py-2 text-xs">{words}</code>
);

export function EmptyRegister(): ReactNode {
  const t = useTranslations("map.empty");
  return (
    <section className="space-y-2">
      <h2>{t("title")}</h2>
      <p>{t.rich("import", { command })}</p>
      <p>{t.rich("demonstration", { command })}</p>
    </section>
  );
}
