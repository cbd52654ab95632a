import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { ENGLISH, offeredLanguages } from "@/lib/language/language";
import { localDay, term } from "@/lib/language/local";
import { readTranslations, speakLanguages, translationsFolder } from "@/lib/language/translations";
import { kilometres, words } from "@/lib/language/words";
import { describeWithReferenceData, referencePath } from "../support/reference-data";
import { scratchFolder } from "../support/register";
import { compareWithEnglish } from "./comparison";

const SHIPPED = readTranslations().filter((translation) => translation !== ENGLISH);

test.each(SHIPPED)("$name has no fault and lacks nothing", (translation) => {
  expect(compareWithEnglish(translation)).toEqual({ faults: [], lackingMessages: {}, lackingTerms: [] });
});

describeWithReferenceData("the names of Table 1", () => {
  /** The Official Journal breaks words at the ends of its narrow columns. */
  const unbroken = (text) => text.normalize("NFKC").replace(/[\s\u00ad\p{Pd}]/gu, "");
  const names = [...new Set(PARAMETERS.filter(({ table1 }) => table1).map(({ name }) => name))];

  const DEPARTURES = {
    de: [],
    // The Decision prints "(ENE)" for both.
    nl: ["EC declaration of verification (CCS)", "EI declaration of demonstration (CCS)"],
    sv: [
      // The Decision has a name for tracks and one for sidings, and the catalogue one parameter.
      "EC declaration of verification (INF)",
      "EI declaration of demonstration (INF)",
      // The reference copy misspells these, as in "Räslutning".
      "Rail inclination",
      "Use of flange lubrication",
      "EI declaration of demonstration (ENE)",
      "Maximum train current",
      "Maximum current at standstill per pantograph",
      "EI declaration of demonstration (SRT)",
      "Cross-section area",
      "Platform complies with the PRM TSI",
      "EC declaration of verification (INF/PRM)",
      "EI declaration of demonstration (INF/PRM)",
      "Maximum gradient for stabling tracks",
    ],
  };

  test.each(Object.entries(DEPARTURES))("in %s are those of the Decision, but for its slips", (code, departures) => {
    const decision = unbroken(readFileSync(referencePath("spec", `decision-2011-633.${code}.txt`), "utf8"));
    const { terms } = SHIPPED.find((translation) => translation.code === code);
    expect(names.filter((name) => !decision.includes(unbroken(terms[name] ?? name)))).toEqual(departures);
  });
});

test("a fifth file in the folder is a language, and what it lacks stays English", () => {
  const folder = scratchFolder();
  cpSync(translationsFolder(), folder, { recursive: true });
  const french = {
    locale: "fr-FR",
    name: "Français",
    messages: { shell: { pages: { map: "Carte" } } },
    terms: { station: "gare" },
  };
  writeFileSync(path.join(folder, "fr.json"), JSON.stringify(french));
  const { offered, within } = speakLanguages(readTranslations(folder), {});
  onTestFinished(() => void speakLanguages([ENGLISH], {}));

  expect(offeredLanguages().map(({ code }) => code)).toEqual(["en", "de", "fr", "nl", "sv"]);
  const say = () => [
    words("shell.pages.map"),
    term("station"),
    term("junction"),
    localDay("2024-01-25"),
    kilometres(346_305),
  ];
  expect(within(offered[2], say)).toEqual(["Carte", "gare", "junction", "25/01/2024", "346,305 km"]);
});
