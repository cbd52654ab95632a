/** The crosswalk the other way round: what was stated in Table 1, or in the XML of 2014, as the later XML says it. */
import { parameterByKey, type Parameter, type ParameterKey } from "../../catalogue/catalogue";
import type { CodeList } from "../../catalogue/code-list";
import type { Datum, GradientStep } from "../../catalogue/datum";
import { contactLineSystems } from "../../catalogue/lists/energy";
import type { Entry } from "../../network/entries";

/** The kilometres at which a track starts and ends, in its normal running direction. */
export type Run = readonly [from: number, to: number];

/** A parameter and the XML's text for it. Null is "not yet available". */
export type Restated = readonly [key: ParameterKey, text: string | null];

/** Where the later XML has another parameter in its place. */
const SUCCESSORS: Partial<Record<ParameterKey, readonly ParameterKey[]>> = {
  interoperableGauge: ["gauging"],
  multinationalGauge: ["gauging"],
  nationalGauge: ["gauging"],
  flangeLubrication: ["flangeLubeForbidden"],
  pantographHeads: ["tsiPantographHeads", "otherPantographHeads"],
  energySupply: ["contactLineSystem", "energySupply"],
  classBRequiredTogether: ["classBSeveralRequired"],
  fireCategory: ["tunnelFireCategory"],
  nationalFireCategory: ["tunnelNationalFireCategory"],
};

export const successorsOf = ({ key }: Parameter): readonly ParameterKey[] => SUCCESSORS[key] ?? [key];

function listOf(key: ParameterKey, { element }: Parameter): CodeList | undefined {
  const format = (parameterByKey(element, key) ?? parameterByKey("section-tunnel", key))?.xml?.format;
  return format?.kind === "list" ? format.list : undefined;
}

/** Only a code that means the same, never one of several that Table 1 cannot tell apart. */
function codeIn(list: CodeList | undefined, label: string): string | undefined {
  const equals = list?.codes.filter(({ table1 }) => table1 === label) ?? [];
  return (list?.byLabel(label) ?? (equals.length === 1 ? equals[0] : undefined))?.code;
}

/** Table 1 gives no type of contact line. These voltages are never fed through a rail. */
const OVERHEAD_ONLY = /^(AC|DC 3kV|DC 1\.5kV|DC \(Specific Case FR\))/i;

function supply(label: string, voltage: string | null): Restated[] {
  const contact = (name: string): Restated => ["contactLineSystem", contactLineSystems.byLabel(name)?.code ?? null];
  if (label === "not electrified") return [contact(label)];
  return [contact(OVERHEAD_ONLY.test(label) ? "Overhead contact line (OCL)" : ""), ["energySupply", voltage]];
}

/** Table 1 follows the running direction, and the XML rising kilometres. */
function gradientSteps(steps: readonly GradientStep[], [from, to]: Run): string[] {
  const starts = steps.map(({ kilometre }) => kilometre ?? from);
  const texts = steps.map(({ millimetresPerMetre }, index) =>
    to < from ? `${-millimetresPerMetre}(${starts[index + 1] ?? to})` : `${millimetresPerMetre}(${starts[index]})`,
  );
  return to < from ? texts.reverse() : texts;
}

function restateLabel(parameter: Parameter, label: string): Restated[] {
  const { key } = parameter;
  if (key === "flangeLubrication") return [["flangeLubeForbidden", label === "forbidden" ? "Y" : "N"]];
  if (key === "classBRequiredTogether") return [["classBSeveralRequired", label === "none" ? "N" : "Y"]];
  const targets = successorsOf(parameter);
  const found = targets.flatMap((target): Restated[] => {
    const code = codeIn(listOf(target, parameter), label);
    return code ? [[target, code]] : [];
  });
  if (found.length > 0) return found.slice(0, 1);
  // That there is no gauge of one family is nothing that a list of gauges could say.
  return label === "none" && targets.includes("gauging") ? [] : targets.map((target) => [target, null]);
}

function restateDatum(parameter: Parameter, datum: Datum, run: Run | undefined): Restated[] {
  const { key } = parameter;
  const [target = key] = successorsOf(parameter);
  switch (datum.kind) {
    case "number":
      // Table 1 has the lesser of crest and hollow, which is a safe figure for both.
      return [[key, key === "minVerticalRadius" ? `${datum.number} ${datum.number}` : String(datum.number)]];
    case "yes-no":
      return [[key, datum.yes ? "Y" : "N"]];
    case "gradients":
      return run ? gradientSteps(datum.steps, run).map((step) => [key, step]) : [[key, null]];
    case "choice":
      if (key === "energySupply") return supply(datum.label, datum.code);
      if (target !== key || datum.code === null) return restateLabel(parameter, datum.label);
      return [[key, datum.figure === undefined ? datum.code : `${datum.code} ${datum.figure}`]];
    case "text":
      if (target === "gauging") return datum.text.split(/\s*[,;]\s*/).flatMap((name) => restateLabel(parameter, name));
      if (key !== "raisedPantographs") return [[target, datum.text]];
      return [[key, /^(\d+) ?[×x] ?(\d+) ?m, ?(\d+) ?km\/h$/.exec(datum.text)?.slice(1).join(" ") ?? null]];
    case "numbers":
    case "location":
      return [[key, null]];
  }
}

/** Of a given value. One that has no equal comes back as not yet available, so that no list seems complete without it. */
export function restate(parameter: Parameter, { datum, besideZero }: Entry, run: Run | undefined): Restated[] {
  const read = datum ?? besideZero;
  // Table 1's code of an operational point is not the primary location code.
  if (read && parameter.key !== "tafCode") return restateDatum(parameter, read, run);
  return successorsOf(parameter).map((key) => [key, null]);
}
