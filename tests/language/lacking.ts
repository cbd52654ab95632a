/** `npm run translation -- CODE` prints what that language's file lacks. For a new language, that is everything. */
import { readTranslations } from "@/lib/language/translations";
import { compareWithEnglish } from "./comparison";

const translation = readTranslations().find(({ code }) => code === process.argv[2]) ?? { messages: {}, terms: {} };
console.log(JSON.stringify(compareWithEnglish(translation), null, 2));
