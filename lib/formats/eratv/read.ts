/** Reads a vehicle type as the European Register of Authorised Types of Vehicles exports it. */
import {
  MOST_CONFIGURATIONS,
  MOST_NOTES,
  vehicleTypeSchema,
  type VehicleType,
} from "../../compatibility/vehicles/vehicle";
import { words } from "../../language/words";
import { authorisationIn, type Authorisation } from "./authorisations";
import { wholeConfigurationsIn } from "./configuration-names";
import { CONTROL_COMMAND } from "./control-command";
import { ENERGY, pantographsIn, voltageIn } from "./energy";
import { MECHANICS } from "./mechanics";
import { byCode, childrenOf, originalOf, parametersIn, textsOf, tidy, type Parameter } from "./parameters";
import { treeOf, UnreadableExport, type XmlElement } from "./tree";
import { clipped, TypeInMaking } from "./type-in-making";

export { UnreadableExport };

/** Ten times a locomotive with 24 configurations and three authorisations. */
export const MOST_EXPORT_BYTES = 2 * 1024 * 1024;

export interface EratvImport {
  readonly vehicle: VehicleType;
  /** What the export states and no rule reads. */
  readonly unused: readonly { readonly code: string; readonly name: string; readonly value: string }[];
}

/** 1.4 and 1.5: the category and subcategory. Of a special vehicle they tell nothing. */
function kindOf(category: string, subcategory: string): VehicleType {
  if (/freight wagon/i.test(category)) return { hauled: true, passengers: false, freight: true };
  const carries = /passenger|coach|railcar/i.test(subcategory) ? { passengers: true, freight: false } : {};
  if (/^hauled/i.test(category)) return { hauled: true, ...carries };
  return /^(locomotive|shunter|power unit)/i.test(subcategory) ? { passengers: false, freight: false } : carries;
}

function takeAreaOfUse(type: TypeInMaking, authorisations: readonly Authorisation[]): void {
  if (authorisations.length === 0) return;
  const current = authorisations.filter(({ standing }) => standing !== "ended");
  const cells = new Map([["", authorisations.map(({ original }) => ({ text: original || "?" }))]]);
  const value = [...new Set(current.flatMap(({ states }) => states))];
  const sure = current.every(({ standing }) => standing === "valid");
  type.take("areaOfUse", { value: sure || value.length > 0 ? value : undefined, sure }, [
    { code: "3.0", name: "", cells },
  ]);
}

function takePantographs(type: TypeInMaking, technical: ReadonlyMap<string, Parameter>): void {
  const [systems, heads, strips] = ["4.10.1", "4.10.6", "4.10.10"].map((code) => technical.get(code));
  const voltages = systems ? textsOf(systems).flatMap((text) => voltageIn(text) ?? []) : [];
  if (heads) type.take("pantographs", pantographsIn(heads, strips, voltages), strips ? [heads, strips] : [heads]);
}

function tooMuch(place: string): never {
  throw new UnreadableExport(words("train.import.tooMuch", { place }));
}

/** `today` decides which authorisations have ended. */
export function readEratv(bytes: Buffer, today: string): EratvImport {
  const root = treeOf(bytes);
  const section = (name: string): XmlElement[] => childrenOf(root, name);
  const general = byCode(section("GeneralInfo").flatMap(parametersIn));
  const technical = byCode(section("TechnicalCharacteristics").flatMap(parametersIn));
  const listed = section("Authorisations").flatMap((all) => childrenOf(all, "Authorisation"));
  const wholes = [...new Set(wholeConfigurationsIn(root))];
  if (technical.size === 0) throw new UnreadableExport(words("train.import.noValues"));
  if (listed.length > MOST_NOTES) tooMuch("Authorisations");
  if (
    wholes.length > MOST_CONFIGURATIONS ||
    [...technical.values()].some(({ cells }) => cells.size > MOST_CONFIGURATIONS)
  )
    tooMuch("Configurations");

  const type = new TypeInMaking(wholes);
  const authorisations = listed.map((element) => authorisationIn(element, today));
  takeAreaOfUse(type, authorisations);
  for (const source of [...MECHANICS, ...CONTROL_COMMAND, ...ENERGY]) type.read(source, technical);
  takePantographs(type, technical);

  const [name = "", category = "", subcategory = "", id] = ["1.1", "1.4", "1.5", "0.1"].map(
    (code) => general.get(code)?.cells.get("")?.[0]?.text,
  );
  const typeId =
    id ?? tidy(section("GeneralInfo")[0]?.children.find((child) => child.name === "Type")?.attributes.ID ?? "");
  const current = authorisations.filter(({ standing }) => standing !== "ended");
  const { data: vehicle, error } = vehicleTypeSchema.safeParse({
    name: clipped(name || typeId, 100),
    typeId: clipped(typeId, 100),
    ...kindOf(category, subcategory),
    ...type.values,
    configurations: type.configurations,
    restrictions: current.flatMap(({ restrictions }) => restrictions),
    suggestions: type.suggestions,
  });
  if (error) tooMuch(error.issues[0]?.path.join(".") ?? "");

  const unused = [
    ...current.flatMap(({ states, descriptive }) =>
      descriptive.map((value) => ({ code: "3", name: states.join(", "), value })),
    ),
    ...[...technical.values()]
      .filter(({ code }) => !type.used.has(code))
      .map((parameter) => ({ code: parameter.code, name: parameter.name, value: clipped(originalOf(parameter), 200) })),
  ];
  return { vehicle, unused };
}
