import type { Parameter } from "../catalogue/catalogue";
import type { NetworkScope } from "../catalogue/declaration";
import type { Table1Format } from "../catalogue/formats";
import { perLanguage } from "./language";
import { listOf } from "./local";
import { words } from "./words";

const sentences = perLanguage(({ messages }) => new Map<string, string>(Object.entries(messages.crosswalk)));

export function table1FormatWords(format: Table1Format): string {
  switch (format.kind) {
    case "number":
    case "text-or-number":
      return words(`reference.format.${format.kind}`, { picture: `${format.signed ? "±" : ""}${format.picture}` });
    case "yes-no-link":
      return words("reference.format.yes-no-link", {
        answer: format.linkWith,
        optional: String(format.linkOptional ?? false),
      });
    case "one-of":
    case "many-of":
      return words(`reference.format.${format.kind}`, {
        rest: format.other === undefined ? "none" : format.other === "bare" ? "bare" : "specified",
      });
    default:
      return words(`reference.format.${format.kind}`);
  }
}

export function xmlFormatWords({ format }: NonNullable<Parameter["xml"]>): string {
  if (format.kind === "numbers") return words("reference.xmlFormat.numbers", { count: format.count });
  if (format.kind !== "list") return words(`reference.xmlFormat.${format.kind}`);
  return words("reference.xmlFormat.list", {
    count: format.list.codes.length,
    figure: format.figure === "optionally-after" ? "optional" : (format.figure ?? "none"),
    orYesNo: String(format.orYesNo ?? false),
  });
}

const scopeWords = (scopes: readonly NetworkScope[]): string =>
  listOf(scopes.map((scope) => words(`reference.scope.${scope}`)));

/** The Annex, section 3.2: where the parameter is obligatory, and where a member state decides. */
export function obligationWords({ table1 }: Parameter): string {
  if (!table1) return words("reference.obligation.none");
  return [
    table1.O && words("reference.obligation.obligatory", { scopes: scopeWords(table1.O) }),
    table1.S && words("reference.obligation.other", { scopes: scopeWords(table1.S) }),
  ]
    .filter(Boolean)
    .join(" ");
}

export function crosswalkWords({ key, crosswalk }: Parameter): string {
  if (!crosswalk) return words("reference.crosswalk.none");
  return sentences().get(key) ?? words("reference.crosswalk.same");
}
