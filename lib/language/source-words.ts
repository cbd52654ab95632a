import type { SourceSetback } from "../network/source";
import { words } from "./words";

export function setbackWords({ cause, edition, detail = "" }: SourceSetback): string {
  const what = words(`linking.setback.${cause}`, { detail });
  return edition === undefined ? what : words("linking.atEdition", { edition, what });
}
