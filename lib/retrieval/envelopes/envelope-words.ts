import { parameterByKey, type Parameter } from "../../catalogue/catalogue";
import { capitalised } from "../../language/local";
import { ruleValueWords } from "../../language/rule-values";
import { words } from "../../language/words";
import type { Envelope } from "./envelope";
import { quantityWords } from "./figures";
import type { Band, Finding, Step } from "./finding";
import { isBound, type Requirement } from "./requirement";

export const requirementName = ({ id }: Requirement): string => words(`design.name.${id}`);

export const parametersRead = ({ keys, source: { over } }: Requirement): Parameter[] =>
  keys.flatMap(
    (key) =>
      parameterByKey(over === "line" ? "section-track" : over, key) ?? parameterByKey("section-tunnel", key) ?? [],
  );

/** Rounded down, so that only the whole is 100 %. */
export const coveredWords = (amount: number, total: number): string =>
  words("design.share", { share: total > 0 ? Math.floor((amount * 1000) / total) / 1000 : 0 });

/** Rounded up, so that only nothing is 0 %, but never up to the whole. */
export function lackingWords(amount: number, total: number): string {
  const thousandths = total > 0 ? Math.ceil((amount * 1000) / total) : 0;
  return words("design.share", { share: Math.min(thousandths, amount < total ? 999 : 1000) / 1000 });
}

export const amountWords = ({ source: { over } }: Requirement, amount: number): string =>
  over === "line"
    ? words("design.kilometres", { kilometres: amount / 1000 })
    : words(`design.amount.${over}`, { count: amount });

export function valueWords(requirement: Requirement, value: Step["value"]): string {
  if (typeof value === "number") return quantityWords(value, isBound(requirement) ? requirement.unit : "");
  const options = value.map((option) =>
    isBound(requirement) ? option : (requirement.inWords?.(option) ?? ruleValueWords(option)),
  );
  // "TBL1+ + ETCS" would read as a slip.
  return options.join(options.some((option) => option.includes("+")) ? " & " : " + ");
}

export function bandWords(requirement: Requirement, band: Band): string {
  if ("label" in band) return ruleValueWords(band.label);
  const most = valueWords(requirement, band.most);
  return band.least === band.most ? most : words("design.band", { least: band.least, most });
}

export function governingWords({ requirement, steps, asksNothing, unmet, total }: Finding): string {
  const governing = steps.at(-1);
  if (governing)
    return words("design.governing", { kind: requirement.kind, value: valueWords(requirement, governing.value) });
  if (total === 0) return words("design.noneHere");
  return words(unmet > 0 ? "design.nothingSuits" : asksNothing > 0 ? "design.asksNothing" : "design.noData");
}

/** A milder value is worth naming from this share of what the governing one covers. */
const NEARLY_ALL = 0.95;
const MOST_NAMED = 4;

function stepWords({ requirement }: Finding, { value }: Step): string {
  if (typeof value === "object" && value.length > MOST_NAMED) return words("design.systems", { count: value.length });
  return valueWords(requirement, value);
}

/** An option such as "No" would read as part of the sentence. */
function stepInSentence(finding: Finding, step: Step): string {
  const value = stepWords(finding, step);
  return finding.requirement.kind === "choice" ? words("design.choiceInSentence", { value }) : value;
}

/** For example "150 m gives 99.2% of the length, 120 m all." */
export function tradeOffWords(finding: Finding): string {
  const { requirement, tradeOff, total, noData, unmet, asksNothing } = finding;
  const { over } = requirement.source;
  if (total === 0) return "";
  const [last, of] = [tradeOff.at(-1), words(`design.of.${over}`)];
  const milder = tradeOff.filter(
    ({ covered }) => covered > 0 && coveredWords(covered, total) !== coveredWords(last?.covered ?? 0, total),
  );
  const knee = milder.find(({ covered }) => covered >= NEARLY_ALL * (last?.covered ?? 0)) ?? milder.at(-1);
  const about = last && {
    of,
    governing: stepInSentence(finding, last),
    all: String(last.covered === total),
    most: coveredWords(last.covered, total),
  };
  const sentences = [
    about &&
      knee &&
      words("design.tradeOff.two", {
        ...about,
        milder: stepInSentence(finding, knee),
        share: coveredWords(knee.covered, total),
      }),
    about && !knee && words("design.tradeOff.one", about),
    asksNothing > 0 &&
      words(about ? "design.tradeOff.including" : "design.tradeOff.free", {
        of,
        share: coveredWords(asksNothing, total),
      }),
    unmet > 0 &&
      words(requirement.id === "energySystem" ? "design.tradeOff.unelectrified" : "design.tradeOff.unmet", {
        share: lackingWords(unmet, total),
      }),
    noData > 0 && words("design.tradeOff.noData", { share: lackingWords(noData, total) }),
  ];
  return capitalised(sentences.filter(Boolean).join(" "));
}

/** The answer, in a few sentences. */
export function envelopeSummary({ findings, sections, lengthMetres }: Envelope): string {
  if (sections === 0) return words("design.summary.empty");
  const main = (id: Requirement["id"]): string => {
    const finding = findings.find(({ requirement }) => requirement.id === id);
    const last = finding?.steps.at(-1);
    if (finding && last) {
      const about = { value: stepWords(finding, last), share: coveredWords(last.covered, finding.total) };
      // Where no one value suits every line, the best must not read as if it did.
      return finding.unmet > 0 ? words("design.summary.partly", about) : about.value;
    }
    return words(finding && finding.noData < finding.total ? "design.summary.none" : "design.summary.unknown");
  };
  return words("design.summary.whole", {
    kilometres: lengthMetres / 1000,
    radius: main("curveRadius"),
    gauge: main("loadingGauge"),
    category: main("lineCategory"),
    energy: main("energySystem"),
    protection: main("protection"),
  });
}
