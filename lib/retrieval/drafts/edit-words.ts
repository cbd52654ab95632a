import { createTranslator } from "use-intl/core";
import { perLanguage } from "../../language/language";
import { dayWords } from "../../language/local";
import { ruleValueWords } from "../../language/rule-values";
import type { EditSummary } from "../../network/draft";

const actionWords = perLanguage(({ locale, messages: { editing, drafts } }) => {
  const messages: Record<string, string> = { ...editing.actions, other: drafts.edits.other };
  return createTranslator({ locale, messages });
});

function subjectWords(action: string, subject: string): string {
  if (action === "renew") return dayWords(subject);
  return action === "set-on-tracks" ? ruleValueWords(subject) : subject;
}

export const editWords = ({ action, subject, count }: EditSummary): string =>
  actionWords()(actionWords().has(action) ? action : "other", {
    subject: subjectWords(action, subject),
    count,
  });
