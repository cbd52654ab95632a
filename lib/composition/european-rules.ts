// What holds whoever receives a message: the schemas' demands, and what no train can be checked with.
import { NO_BRAKE, type TractionMode } from "./codes";
import type { SectionDraft } from "./draft";
import type { FaultCause, NoticeCause } from "./fault";
import type { AtField } from "./fields";
import { statedDayOf } from "./day";
import { isBefore } from "./local-time";
import { lackingForSchema } from "./obligations";
import { perSection, type Rule } from "./rule";
import { isUndercounted, tractionModesOf } from "./vehicles";

const codeOf = ({ country, primaryCode }: SectionDraft["origin"]): string | undefined =>
  country && primaryCode && country + primaryCode;

const obligatory: Rule<FaultCause> = (message) =>
  lackingForSchema(message).map((field) => ({ cause: "missing", field }));

const vehiclesOfOtherKind: Rule<FaultCause> = (message, circumstances) => {
  const lists = message.kind === "freight" ? (["units"] as const) : (["locomotives", "wagons"] as const);
  return perSection<FaultCause>((section) =>
    lists.filter((list) => section[list].length > 0).map((field) => ({ cause: "notInThisKind", field })),
  )(message, circumstances);
};

/** A wagon's brake may be out of order. A train's may not. */
const braked = perSection<FaultCause>(({ train }) =>
  train.brakeType === NO_BRAKE ? [{ cause: "noBrake", field: "train.brakeType", value: NO_BRAKE }] : [],
);

const oneCompositionPerSection: Rule<FaultCause> = ({ sections }) => {
  const runs = sections.map(({ origin, destination }) => {
    const [from, to] = [codeOf(origin), codeOf(destination)];
    return from && to && `${from} ${to} ${Date.parse(origin.time ?? "")}`;
  });
  return runs.flatMap((run, index) =>
    run && runs.indexOf(run) < index
      ? [{ cause: "sectionRepeated", field: `sections.${index}`, expected: String(runs.indexOf(run) + 1) }]
      : [],
  );
};

type NumberingCause = "tractionModeRepeated" | "tractionModeSkipped";

/** The second digit counts the units of one role: 11, 12, 13. */
export const tractionNumbering = perSection<NumberingCause>((section) => {
  const traction = tractionModesOf(section);
  const modes = traction.map(({ mode }) => mode);
  const isMissed = (mode: TractionMode, expected: string): boolean =>
    !mode.endsWith("1") && modes.every((other) => other && other !== expected);
  return traction.flatMap(({ field, mode }, index): AtField<NumberingCause>[] => {
    if (!mode) return [];
    if (modes.indexOf(mode) < index) return [{ cause: "tractionModeRepeated", field, value: mode }];
    const expected = String(Number(mode) - 1);
    return isMissed(mode, expected) ? [{ cause: "tractionModeSkipped", field, value: mode, expected }] : [];
  });
});

const timesInOrder = perSection<NoticeCause>(({ origin, destination }) =>
  isBefore(destination.time, origin.time) ? [{ cause: "arrivesBeforeDeparture", field: "destination.time" }] : [],
);

const sectionsJoin: Rule<NoticeCause> = ({ sections }) =>
  sections.flatMap(({ origin }, index) => {
    const [value, expected] = [codeOf(origin), codeOf(sections[index - 1]?.destination ?? {})];
    return value && expected && value !== expected
      ? [{ cause: "sectionsApart", field: `sections.${index}.origin`, value, expected }]
      : [];
  });

// Positions and wagon data may be dummy values, so these two only tell.
const positionsDiffer = perSection<NoticeCause>((section) =>
  (["wagons", "units"] as const).flatMap((list) => {
    const positions = section[list].map(({ position }) => position);
    const index = positions.findIndex((position, at) => position && positions.indexOf(position) < at);
    return index < 0
      ? []
      : [{ cause: "positionRepeated", field: `${list}.${index}.position`, value: String(positions[index]) }];
  }),
);

const vehiclesFit = perSection<NoticeCause>(({ train: { lengthMetres }, wagons, units }) => {
  const centimetres = [...wagons, ...units].reduce((sum, vehicle) => sum + (vehicle.lengthOverBuffersCm ?? 0), 0);
  const metres = Math.floor(centimetres / 100);
  return lengthMetres && lengthMetres < metres
    ? [
        {
          cause: "shorterThanVehicles",
          field: "train.lengthMetres",
          value: String(lengthMetres),
          expected: String(metres),
        },
      ]
    : [];
});

const vehiclesCounted = perSection<NoticeCause>((section) => {
  const field = section.numberOfUnits ? "numberOfUnits" : "train.numberOfVehicles";
  return isUndercounted(section) ? [{ cause: "tooFewVehicles", field, value: String(section.train.lengthMetres) }] : [];
});

const dayStated: Rule<NoticeCause> = (message) =>
  statedDayOf(message) ? [] : [{ cause: "dayAssumed", field: "handoverAt" }];

export const EUROPEAN_FAULTS: readonly Rule<FaultCause>[] = [
  obligatory,
  vehiclesOfOtherKind,
  braked,
  oneCompositionPerSection,
];
export const EUROPEAN_NOTICES: readonly Rule<NoticeCause>[] = [
  timesInOrder,
  sectionsJoin,
  positionsDiffer,
  vehiclesFit,
  vehiclesCounted,
  dayStated,
];
