/** Table 1 lets some answers point to a document. For these, the ontology has a property beside the answer's own. */
import { parameterByKey, type ParameterKey } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Statement } from "../../network/elements";
import type { Entry } from "../../network/entries";
import type { Node } from "./graph";
import type { Pair } from "./terms";
import { readDocument, writeDocument } from "./values";

/** The later XML has a parameter of its own for these links. */
export const LINK_PARAMETERS: Partial<Record<ParameterKey, ParameterKey>> = {
  switchProtectControlWarn: "switchProtectConditions",
  switchRadioSystem: "switchRadioConditions",
};

/** The XML has none for this one, so it is read back into Table 1's answer. */
const ETCS_DOCUMENT = "era:etcsRestrictionsConditionsDoc";

export const linkOf = ({ datum }: Entry): string | undefined => (datum?.kind === "yes-no" ? datum.link : undefined);

export function linkPairs(entry: Entry): Pair[] {
  const link = entry.parameter?.key === "etcsRestrictions" ? linkOf(entry) : undefined;
  return link === undefined ? [] : [[ETCS_DOCUMENT, writeDocument(link)]];
}

/** `holders` are a track and its subsets, the nearest first. */
export function withLink(statement: Statement, kind: ElementKind, holders: readonly Node[]): Statement {
  const parameter = parameterByKey(kind, "etcsRestrictions");
  if (!parameter?.table1 || statement.id !== parameter.xml?.id || statement.value !== "Y") return statement;
  const documents = holders.find((holder) => holder.peek(ETCS_DOCUMENT).length > 0)?.get(ETCS_DOCUMENT) ?? [];
  if (documents.length === 0) return statement;
  return { id: parameter.table1.number, applicable: "Y", value: ["Y", ...documents.map(readDocument)].join(" ") };
}
