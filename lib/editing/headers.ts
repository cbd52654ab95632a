import { parseDecimal } from "../catalogue/datum";
import type { ElementKind } from "../catalogue/element-kinds";
import type { AnyElement, Coded, Portal, Statement } from "../network/elements";
import { ALWAYS } from "../network/validity";
import { portalSchema, positionSchema } from "./answers";
import type { Field } from "./fields";

const NOWHERE: Portal = { latitude: 0, longitude: 0, kilometre: 0 };

/** An element that says nothing yet. Every indispensable field of it must still be given. */
export function blank(kind: ElementKind): AnyElement {
  const bare = { validity: ALWAYS, statements: [] };
  const [named, code] = [{ ...bare, manager: "", id: "" }, { code: "" }];
  switch (kind) {
    case "section":
      return {
        ...bare,
        kind,
        manager: "",
        line: "",
        start: "",
        end: "",
        lengthKilometres: 0,
        nature: code,
        tracks: [],
      };
    case "section-track":
      return { ...bare, kind, id: "", direction: code, tunnels: [] };
    case "section-tunnel":
      return { ...named, kind, id: null, start: NOWHERE, end: NOWHERE };
    case "point": {
      const place = { position: { latitude: 0, longitude: 0 }, railwayLocations: [] };
      return { ...bare, ...place, kind, id: "", name: "", type: code, tracks: [], sidings: [] };
    }
    case "point-track":
      return { ...named, kind, tunnels: [], platforms: [] };
    case "siding":
      return { ...named, kind, tunnels: [] };
    case "point-tunnel":
    case "platform":
    case "siding-tunnel":
      return { ...named, kind };
  }
}

/** The field that holds an element's id. A section has none: its line and its ends name it. */
export const isId = ({ header, parameter }: Field): boolean => header && parameter.key.endsWith("Id");

export const isIdentity = (field: Field): boolean =>
  isId(field) || ["sectionLine", "sectionStart", "sectionEnd"].includes(field.parameter.key);

/** Puts checked values into the element itself. */
export function withHeader(element: AnyElement, field: Field, statements: readonly Statement[]): AnyElement {
  const { key } = field.parameter;
  const { value = "", label } = statements[0] ?? {};
  const coded: Coded = { code: value, label };
  if (key.endsWith("Manager") && "manager" in element) return { ...element, manager: value };
  if (element.kind === "section") {
    if (key === "sectionLine") return { ...element, line: value };
    if (key === "sectionStart") return { ...element, start: value };
    if (key === "sectionEnd") return { ...element, end: value };
    return key === "sectionLength" ? { ...element, lengthKilometres: Number(value) } : { ...element, nature: coded };
  }
  if (isId(field))
    return element.kind === "section-tunnel" ? { ...element, id: value || null } : { ...element, id: value };
  if (element.kind === "section-track") return { ...element, direction: coded };
  if (element.kind === "section-tunnel") {
    const [latitude, longitude, kilometre] = portalSchema.parse(value);
    return { ...element, [key === "tunnelStart" ? "start" : "end"]: { latitude, longitude, kilometre } };
  }
  if (element.kind !== "point") return element;
  if (key === "pointName") return { ...element, name: value };
  if (key === "pointType") return { ...element, type: coded };
  if (key === "geographicLocation") {
    const [latitude, longitude] = positionSchema.parse(value);
    return { ...element, position: { latitude, longitude } };
  }
  const railwayLocations = statements.map(({ value: place = "" }) => {
    const [kilometre = ""] = place.split(/\s/);
    return { kilometre: parseDecimal(kilometre) ?? Number(kilometre), line: place.slice(kilometre.length).trim() };
  });
  return { ...element, railwayLocations };
}
