import { createTranslator } from "use-intl/core";
import messages from "../../language/en/workbook.json";

/** The words of a workbook are part of its format, so they are the same in every language of the pages. */
export const WORDS = messages;

export const say = createTranslator({ locale: "en-GB", messages });
