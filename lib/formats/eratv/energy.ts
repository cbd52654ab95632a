import { CONTACT_STRIPS, PANTOGRAPH_HEADS, VOLTAGES } from "../../compatibility/choices";
import type { Pantograph } from "../../compatibility/train";
import { from, type FieldSource } from "./field-source";
import type { Cell, Parameter } from "./parameters";
import {
  amount,
  amountIn,
  guess,
  isNone,
  labelIn,
  listOf,
  meaning,
  oneOf,
  sure,
  yesNo,
  type Reader,
  type Reading,
} from "./readings";

export const isAutonomous = (text: string): boolean => /^(autonomous|diesel)$/i.test(text);

export const voltageIn = (text: string): string | undefined =>
  labelIn(VOLTAGES, text.replaceAll(/(\d),(\d)/g, "$1.$2"));

/** ERATV does not say whether a low voltage comes from a wire or a rail. */
const energySystems = listOf((text): Reading<string[]> => {
  const voltage = voltageIn(text);
  if (voltage) return { value: [voltage], sure: !/^DC \d{3} ?V/.test(voltage) };
  return isAutonomous(text) ? sure([]) : guess();
});

function selfPowered(systems: readonly Cell[] = [], storage: readonly Cell[] = []): Reading<boolean> | undefined {
  if (systems.some(({ text }) => isAutonomous(text))) return sure(true);
  if (storage.length > 0 && yesNo(storage)?.value !== false) return guess(true);
  if (systems.length === 0) return undefined;
  return systems.every(({ text }) => voltageIn(text) ?? isNone(text)) ? sure(false) : guess();
}

const pantographRange: Reader = (cells) => {
  const [low, high] = cells.map((cell) => amountIn(cell, "m"));
  if (cells.length !== 2 || !low?.value || !high?.value || low.value > high.value) return guess();
  return { value: { low: low.value, high: high.value }, sure: low.sure && high.sure };
};

export const ENERGY: readonly FieldSource[] = [
  from("energySystems", "4.10.1", energySystems),
  { field: "selfPowered", codes: ["4.10.1", "4.10.16"], read: selfPowered },
  from("maxCurrent", "4.10.3", amount("A")),
  from("standstillCurrent", "4.10.4", amount("A")),
  from("pantographRange", "4.10.5", pantographRange),
  from("raisedPantographs", "4.10.7", amount("")),
  from("spacing", "4.10.8", amount("m")),
  from("droppingDevice", "4.10.11", yesNo),
  from("canLimitCurrent", "4.10.14", yesNo),
  from("contactForce", "4.10.15", amount("N")),
];

/** Equal width is not equal head, so a width alone gives a guess. */
function headIn(text: string): Reading<string> {
  const head = /^\d+( ?mm)?$/.test(text) ? undefined : labelIn(PANTOGRAPH_HEADS, text);
  if (head) return sure(head);
  const width = /\d{4}/.exec(text)?.[0];
  const national = meaning(text, [/1950.*\bPL\b/, guess("1950 mm (PL)")], [/1600.*\b(GB|UK)\b/, guess("1600 mm (GB)")]);
  return guess(national.value ?? PANTOGRAPH_HEADS.find((label) => width && label.startsWith(width)));
}

/** One pantograph for each head under each voltage. Each says itself where it is used, so none needs a configuration. */
export function pantographsIn(
  heads: Parameter,
  strips: Parameter | undefined,
  ownVoltages: readonly string[],
): Reading<Pantograph[]> {
  const all = [...heads.cells].flatMap(([configuration, cells]) => {
    const voltage = configuration.split(" / ").map(voltageIn).find(Boolean);
    const systems = voltage ? [voltage] : ownVoltages.length > 0 ? [...ownVoltages] : undefined;
    const strip = oneOf(CONTACT_STRIPS)(strips?.cells.get(configuration) ?? strips?.cells.get("") ?? []);
    const fitted = cells.filter(({ text }) => !isNone(text)).map(({ text }) => headIn(text));
    return fitted.map((head) => ({
      value: { systems, head: head.value, strip: strip?.value },
      sure: head.sure && systems?.length === 1 && strip?.sure !== false,
    }));
  });
  return { value: all.map(({ value }) => value), sure: all.every((pantograph) => pantograph.sure) };
}
