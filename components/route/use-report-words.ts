import { useFormatter, useMessages, useTranslations } from "next-intl";

interface ReportWords {
  readonly kilometres: (metres: number) => string;
  readonly ruleName: (rule: string) => string;
  readonly ruleList: (rules: readonly string[]) => string;
}

export function useReportWords(): ReportWords {
  const [t, format] = [useTranslations("check"), useFormatter()];
  const names: Readonly<Record<string, string>> = useMessages().check.rule;
  const ruleName = (rule: string): string => names[rule] ?? rule;
  return {
    kilometres: (metres) => t("kilometres", { kilometres: metres / 1000 }),
    ruleName,
    ruleList: (rules) => format.list(rules.map(ruleName)),
  };
}
