/** An envelope for programs. */
import { RULES_VERSION } from "../../compatibility/rule-book";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease } from "../citation";
import { statedId } from "../parameters";
import { trainText } from "../routes/train-text";
import type { Envelope } from "./envelope";
import { bandWords, governingWords, parametersRead, requirementName, tradeOffWords } from "./envelope-words";
import type { Finding, Occurrence, Step } from "./finding";
import { isBound } from "./requirement";
import { vehicleOf } from "./vehicle";

function requirementAnswer(finding: Finding): object {
  const { requirement, total, noData, asksNothing, unmet, steps, tradeOff, governedBy, distribution, setApart } =
    finding;
  const { id, rule, kind, source } = requirement;
  const parameters = parametersRead(requirement);
  const [{ xml, table1 } = {}] = parameters;
  const measure = source.over === "line" ? "Metres" : "Count";
  const amount = (figure: number): object => ({ [source.over === "line" ? "lengthMetres" : "count"]: figure });
  const valueOf = ({ value }: Step): unknown => (kind === "choice" && typeof value === "object" ? value[0] : value);
  const where = (occurrence: Occurrence): object => ({
    ...amount(occurrence.amount),
    occurrences: occurrence.count,
    sections: occurrence.places.flatMap((place) => ("stated" in place ? place.id : [])),
    points: occurrence.places.flatMap((place) => ("stated" in place ? [] : place.id)),
  });
  const governing = steps.at(-1);
  return {
    parameter: xml?.id ?? table1?.number,
    table1: table1?.number ?? null,
    parameters: parameters.map(statedId),
    id,
    rule,
    kind,
    name: requirementName(requirement),
    over: source.over,
    unit: isBound(requirement) ? requirement.unit : null,
    governing: governing ? valueOf(governing) : null,
    governingText: governingWords(finding),
    where: where(governedBy),
    summary: tradeOffWords(finding),
    [`total${measure}`]: total,
    [`noData${measure}`]: noData,
    [`asksNothing${measure}`]: asksNothing,
    [`unmet${measure}`]: unmet,
    distribution: distribution.map((band) => ({
      ...("label" in band ? {} : { least: band.least, most: band.most }),
      label: bandWords(requirement, band),
      ...amount(band.amount),
    })),
    tradeOff: tradeOff.map((step) => ({
      value: valueOf(step),
      ...amount(step.covered),
      share: total > 0 ? step.covered / total : 0,
      exact: step.exact,
    })),
    setApart: setApart.map((one) => ({ value: one.value, ...where(one) })),
  };
}

export function envelopeAnswer(snapshot: Snapshot, envelope: Envelope, coverage: number): object {
  const { name, sections, lengthMetres, linkMetres, states, datasets, findings } = envelope;
  const vehicle = vehicleOf(envelope, coverage);
  return {
    name,
    sections,
    lengthMetres,
    linkMetres,
    states,
    countsBy: "worst-track",
    ...citationOf(snapshot),
    rulesVersion: RULES_VERSION,
    requirements: findings.map(requirementAnswer),
    coverage,
    vehicle,
    trainText: trainText(vehicle),
    releases: datasets.map(citedRelease),
  };
}
