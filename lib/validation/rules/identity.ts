import { labelOf } from "../../crosswalk/write-value";
import { isLink, runningDirection } from "../../network/sections";
import { hasEnded, overlap, type Validity } from "../../network/validity";
import type { Flaw } from "../flaw";
import type { ElementRule } from "./element-rule";

/** The reader has trimmed the element's fields, and noted how they were written. */
const paddedId: ElementRule = ({ element: { spellings, statements }, entries }) => {
  if (!spellings) return [];
  const flaws: Flaw[] = [];
  for (const value of Object.values(spellings)) {
    if (value.trim() === value) continue;
    const entry = entries.slice(statements.length).find(({ statement }) => statement.value === value.trim());
    if (entry) flaws.push({ rule: entry.datum?.kind === "text" ? "padded-id" : "padded-value", entry, value });
  }
  return flaws;
};

const endBeforeStart: ElementRule = ({ element: { validity } }) =>
  validity.start !== null && validity.end !== null && validity.end < validity.start
    ? [{ rule: "end-before-start", value: validity.end, expected: validity.start }]
    : [];

const expired: ElementRule = ({ element: { validity } }, { today }) =>
  validity.end !== null && hasEnded(validity, today) ? [{ rule: "expired", value: validity.end }] : [];

/** A tunnel can be delivered in parts under one id, so only tracks, sidings and platforms are compared. */
const duplicateId: ElementRule = ({ children }) => {
  if (children.length < 2) return [];
  const versions = new Map<string, Validity[]>();
  return children.flatMap(({ element }): Flaw[] => {
    if (element.kind === "section" || element.kind.endsWith("tunnel") || !element.id) return [];
    const name = `${element.kind} ${element.id}`;
    const earlier = versions.get(name) ?? [];
    const isDuplicate = earlier.some((validity) => overlap(validity, element.validity));
    earlier.push(element.validity);
    versions.set(name, earlier);
    return isDuplicate ? [{ rule: "duplicate-id", value: element.id }] : [];
  });
};

export const IDENTITY_RULES: readonly ElementRule[] = [paddedId, endBeforeStart, expired, duplicateId];

/** Two states' files join only where both give a border point its EU id. */
export const borderPointId: ElementRule = ({ element, values }) => {
  const [type] = values.entries("pointType").filter((entry) => entry.vocabulary === "xml");
  const [entry] = values.entries("pointId").filter((id) => id.vocabulary === "xml");
  if (element.kind !== "point" || !type?.datum) return [];
  return (labelOf(type) === "border point") === element.id.startsWith("EU")
    ? []
    : [{ rule: "border-point-id", entry, value: element.id, expected: labelOf(type) }];
};

export const sectionShape: ElementRule = ({ element, values }) => {
  if (element.kind !== "section") return [];
  const { lengthKilometres, start, end, tracks } = element;
  const [entry] = values.entries("sectionLength");
  const [direction, ...others] = new Set(tracks.map(runningDirection));
  const oneWay = others.length === 0 && (direction === "forward" || direction === "backward") && !isLink(element);
  const flaws: Flaw[] = [];
  if (lengthKilometres < 0) flaws.push({ rule: "negative-length", entry });
  if (lengthKilometres === 0) flaws.push({ rule: "zero-length", entry });
  if (start === end) flaws.push({ rule: "same-ends", value: start });
  if (tracks.length === 0) flaws.push({ rule: "section-without-track" });
  if (oneWay) flaws.push({ rule: "one-way-section", value: direction === "forward" ? end : start });
  return flaws;
};
