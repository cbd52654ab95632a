import { createTranslator } from "use-intl/core";
import { perLanguage } from "../../language/language";
import { ruleValueWords } from "../../language/rule-values";
import type { EditSummary } from "../../network/draft";

const actionWords = perLanguage(({ locale, messages: { editing, drafts } }) => {
  const messages: Record<string, string> = { ...editing.actions, other: drafts.edits.other };
  return createTranslator({ locale, messages });
});

export const editWords = ({ action, subject, count }: EditSummary): string =>
  actionWords()(actionWords().has(action) ? action : "other", {
    subject: action === "set-on-tracks" ? ruleValueWords(subject) : subject,
    count,
  });
