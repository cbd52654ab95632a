import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { NoticePage } from "@/components/ui/notice-page";

export default function NotFound(): ReactNode {
  const t = useTranslations("shell.notFound");
  return (
    <NoticePage title={t("title")} text={t("text")}>
      <Link href="/" className="link">
        {t("home")}
      </Link>
    </NoticePage>
  );
}
