import { createTranslator } from "use-intl/core";
import { LOCALE, messages } from "./messages";

/** For the command and the API. Pages get the same messages from next-intl. */
export const words = createTranslator({ locale: LOCALE, messages });

export const kilometres = (metres: number): string => words("check.kilometres", { kilometres: metres / 1000 });
