import { stringify } from "csv-stringify/sync";
import { MESSAGE_TYPES } from "../../composition/codes";
import { valueAt } from "../../composition/fields";
import type { CompositionMessage } from "../../composition/message";
import { identifierText } from "../../composition/succession";
import { asPainted } from "../../composition/vehicles";
import { COLUMNS, SECTION, VEHICLE, VEHICLE_LISTS, VEHICLE_WORDS, type Column, type Scope } from "./columns";

/** The byte order mark makes Excel read UTF-8. Text that looks like a formula gets a leading apostrophe. */
const OPTIONS = { bom: true, record_delimiter: "windows", quoted_match: /[;|]/ } as const;
const FORMULA = /^'*[=+\-@]/;

function cellOf({ field, leaf }: Column, values: unknown): string {
  const items: unknown[] = [valueAt(values, field) ?? []].flat();
  // A spreadsheet would round twelve bare digits to 3.18E+11.
  const isVehicleNumber = leaf.digits === 12 || leaf.name === "LocoNumber";
  const text = items
    .map((item) => (isVehicleNumber ? asPainted(String(item)) : String(item)))
    .join(isVehicleNumber ? " + " : " ");
  return FORMULA.test(text) ? `'${text}` : text;
}

/**
 * A row for each vehicle. The values of the message and of a section stand once, in their first row.
 * A template has no identifier and no time of sending, so that each upload of it is a new message.
 */
export function writeMessageCsv(message: CompositionMessage, { asTemplate = false } = {}): string {
  const columns = COLUMNS[message.kind];
  const head = {
    ...message,
    kind: MESSAGE_TYPES[message.kind],
    identifiers: message.identifiers.map(identifierText),
    ...(asTemplate && { version: undefined, messageId: undefined, sentAt: undefined }),
  };
  const rows = message.sections.flatMap((section, index) => {
    const vehicles = VEHICLE_LISTS.flatMap((list) => section[list].map((vehicle) => ({ list, vehicle })));
    return (vehicles.length > 0 ? vehicles : [undefined]).map((one, row) => {
      const values: Partial<Record<Scope, unknown>> = {
        ...(row === 0 && { sections: section, message: index === 0 ? head : undefined }),
        ...(one && { [one.list]: one.vehicle }),
      };
      return [
        index + 1,
        one ? VEHICLE_WORDS[one.list] : "",
        ...columns.map((column) => cellOf(column, values[column.scope])),
      ];
    });
  });
  return stringify([[SECTION, VEHICLE, ...columns.map(({ heading }) => heading)], ...rows], OPTIONS);
}
