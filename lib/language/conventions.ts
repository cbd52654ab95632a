/** How a language writes lists, states, days, figures and the catalogue's terms. The browser loads this file too. */
import type { Translation } from "./language";

/** The EU writes EL for Greece and UK for the United Kingdom. */
const ISO_CODES: Readonly<Record<string, string>> = { EL: "GR", UK: "GB" };

const CAPITALISING_NOUNS = ["de", "lb"];

const isDay = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

export class Conventions {
  private readonly language: string;
  private readonly stateNames = new Map<string, string>();
  /** Each is made when first needed, because together they would delay the start of every command. */
  private readonly made: {
    both?: Intl.ListFormat;
    either?: Intl.ListFormat;
    series?: Intl.ListFormat;
    collator?: Intl.Collator;
    regions?: Intl.DisplayNames;
    decimalSign?: string;
    daysInFigures?: Intl.DateTimeFormat;
    daysInWords?: Intl.DateTimeFormat;
  } = {};

  constructor(
    readonly locale: string,
    private readonly terms: Translation["terms"] = {},
  ) {
    this.language = locale.replace(/-.*/, "").toLowerCase();
  }

  get both(): Intl.ListFormat {
    return (this.made.both ??= new Intl.ListFormat(this.locale));
  }

  get either(): Intl.ListFormat {
    return (this.made.either ??= new Intl.ListFormat(this.locale, { type: "disjunction" }));
  }

  get series(): Intl.ListFormat {
    return (this.made.series ??= new Intl.ListFormat(this.locale, { type: "unit", style: "short" }));
  }

  get collator(): Intl.Collator {
    return (this.made.collator ??= new Intl.Collator(this.locale, { numeric: true }));
  }

  hasTerm(english: string): boolean {
    return Object.hasOwn(this.terms, english);
  }

  /** A name, label or unit of the catalogue. Any other text stays as it is. */
  term(english: string): string {
    return (this.hasTerm(english) && this.terms[english]) || english;
  }

  state(code: string): string {
    if (!/^[A-Z]{2}$/.test(code)) return code;
    const regions = (this.made.regions ??= new Intl.DisplayNames(this.locale, { type: "region" }));
    const name = this.stateNames.get(code) ?? regions.of(ISO_CODES[code] ?? code) ?? code;
    this.stateNames.set(code, name);
    return name;
  }

  /** 25.01.2024 in German. English keeps 2024-01-25, since its readers differ on whether day or month comes first. */
  day(text: string): string {
    if (this.language === "en" || !isDay(text)) return text;
    const figures = { day: "2-digit", month: "2-digit", year: "numeric" } as const;
    this.made.daysInFigures ??= new Intl.DateTimeFormat(this.locale, { ...figures, timeZone: "UTC" });
    // A day that does not exist, such as 30 February, must not turn into one that does.
    const day = new Date(text);
    return day.toISOString().startsWith(text) ? this.made.daysInFigures.format(day) : text;
  }

  /** Such as 25 Jan 2024. */
  dayInWords(text: string): string {
    this.made.daysInWords ??= new Intl.DateTimeFormat(this.locale, { dateStyle: "medium", timeZone: "UTC" });
    return Number.isNaN(Date.parse(text)) ? text : this.made.daysInWords.format(new Date(text));
  }

  /** Figures that are already written out, with the language's decimal sign. */
  decimals(figures: string): string {
    return figures.replace(/(?<=\d)\.(?=\d)/g, (this.made.decimalSign ??= (1.5).toLocaleString(this.locale).charAt(1)));
  }

  /** "Maximum speed" loses its capital within a sentence. "ETCS level" does not, nor does a German noun. */
  midSentence(name: string): string {
    if (CAPITALISING_NOUNS.includes(this.language)) return name;
    return name.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLocaleLowerCase(this.locale));
  }
}
