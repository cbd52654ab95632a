import { createTranslator } from "use-intl/core";
import { LOCALE, messages } from "../../language/messages";
import type { EditSummary } from "../../network/draft";

const ACTIONS: Record<string, string> = { ...messages.editing.actions, other: messages.drafts.edits.other };
const actionWords = createTranslator({ locale: LOCALE, messages: ACTIONS });

export const editWords = ({ action, subject, count }: EditSummary): string =>
  actionWords(Object.hasOwn(ACTIONS, action) ? action : "other", { subject, count });
