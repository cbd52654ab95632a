/** Each file in translations/ is a language. Nothing else has to know of it. */
import { AsyncLocalStorage } from "node:async_hooks";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import * as zodLocales from "zod/locales";
import { packageRoot } from "../store/installation";
import { chooseLanguagesBy, ENGLISH, perLanguage, type MessageTree, type Translation } from "./language";

const treeSchema: z.ZodType<MessageTree> = z.record(z.string(), z.union([z.string(), z.lazy(() => treeSchema)]));
const fileSchema = z.strictObject({
  locale: z.string(),
  name: z.string(),
  messages: treeSchema,
  terms: z.record(z.string(), z.string()),
});

export const translationsFolder = (): string => path.join(packageRoot(), "lib", "language", "translations");

export function readTranslations(folder = translationsFolder()): Translation[] {
  const files = readdirSync(folder).filter((name) => name.endsWith(".json"));
  const read = (name: string): Translation => ({
    code: path.basename(name, ".json"),
    ...fileSchema.parse(JSON.parse(readFileSync(path.join(folder, name), "utf8"))),
  });
  return [ENGLISH, ...files.sort().map(read)];
}

export interface Languages {
  readonly offered: readonly Translation[];
  readonly usual: Translation;
  /** All that the work does, however much later, speaks that language. */
  readonly within: <T>(translation: Translation, work: () => T) => T;
}

const zodWords = perLanguage(({ code }) => {
  const locale = new Map(Object.entries(zodLocales)).get(code);
  return typeof locale === "function" ? locale().localeError : undefined;
});

/** From now on this process speaks the usual language, which RINF_LANGUAGE names, and the others on request. */
export function speakLanguages(offered = readTranslations(), variables = process.env): Languages {
  const setting = z.object({ RINF_LANGUAGE: z.enum(offered.map(({ code }) => code)) });
  const { RINF_LANGUAGE } = setting.parse({ RINF_LANGUAGE: variables.RINF_LANGUAGE || ENGLISH.code });
  const usual = offered.find(({ code }) => code === RINF_LANGUAGE) ?? ENGLISH;
  const scope = new AsyncLocalStorage<Translation>();
  chooseLanguagesBy({ offered, current: () => scope.getStore() ?? usual });
  z.config({ customError: (issue) => zodWords()?.(issue) });
  return { offered, usual, within: (translation, work) => scope.run(translation, work) };
}
