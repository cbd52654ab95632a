/** How a language writes lists, states, days, figures and the catalogue's terms. The browser loads this file too. */
import type { Translation } from "./language";

/** The EU writes EL for Greece and UK for the United Kingdom. */
const ISO_CODES: Readonly<Record<string, string>> = { EL: "GR", UK: "GB" };

const CAPITALISING_NOUNS = ["de", "lb"];

const isDay = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

export class Conventions {
  readonly both: Intl.ListFormat;
  readonly either: Intl.ListFormat;
  readonly series: Intl.ListFormat;
  readonly collator: Intl.Collator;
  private readonly language: string;
  private readonly decimalSign: string;
  private readonly regions: Intl.DisplayNames;
  private readonly stateNames = new Map<string, string>();
  /** These two are made when first needed, because they would delay the start of every command. */
  private daysInFigures?: Intl.DateTimeFormat;
  private daysInWords?: Intl.DateTimeFormat;

  constructor(
    readonly locale: string,
    private readonly terms: Translation["terms"] = {},
  ) {
    this.both = new Intl.ListFormat(locale);
    this.either = new Intl.ListFormat(locale, { type: "disjunction" });
    this.series = new Intl.ListFormat(locale, { type: "unit", style: "short" });
    this.collator = new Intl.Collator(locale, { numeric: true });
    this.language = new Intl.Locale(locale).language;
    this.decimalSign = (1.5).toLocaleString(locale).charAt(1);
    this.regions = new Intl.DisplayNames(locale, { type: "region" });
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
    const name = this.stateNames.get(code) ?? this.regions.of(ISO_CODES[code] ?? code) ?? code;
    this.stateNames.set(code, name);
    return name;
  }

  /** 25.01.2024 in German. English keeps 2024-01-25, since its readers differ on whether day or month comes first. */
  day(text: string): string {
    if (this.language === "en" || !isDay(text)) return text;
    const figures = { day: "2-digit", month: "2-digit", year: "numeric" } as const;
    this.daysInFigures ??= new Intl.DateTimeFormat(this.locale, { ...figures, timeZone: "UTC" });
    // A day that does not exist, such as 30 February, must not turn into one that does.
    const day = new Date(text);
    return day.toISOString().startsWith(text) ? this.daysInFigures.format(day) : text;
  }

  /** Such as 25 Jan 2024. */
  dayInWords(text: string): string {
    this.daysInWords ??= new Intl.DateTimeFormat(this.locale, { dateStyle: "medium", timeZone: "UTC" });
    return Number.isNaN(Date.parse(text)) ? text : this.daysInWords.format(new Date(text));
  }

  /** Figures that are already written out, with the language's decimal sign. */
  decimals(figures: string): string {
    return figures.replace(/(?<=\d)\.(?=\d)/g, this.decimalSign);
  }

  /** "Maximum speed" loses its capital within a sentence. "ETCS level" does not, nor does a German noun. */
  midSentence(name: string): string {
    if (CAPITALISING_NOUNS.includes(this.language)) return name;
    return name.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLocaleLowerCase(this.locale));
  }
}
