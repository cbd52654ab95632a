/** Train protection, radio and train detection. */
import * as choices from "../../compatibility/choices";
import { systemsMeantBy } from "../../compatibility/vehicles/protection-names";
import { from, type FieldSource } from "./field-source";
import {
  amount,
  amountIn,
  guess,
  isNone,
  labelIn,
  listOf,
  manyOf,
  meaning,
  oneOf,
  single,
  sure,
  worstAmount,
  yesNo,
  type Reader,
} from "./readings";

/** Newer exports name a set of specifications, and no level. */
const etcsLevels = listOf((text) => {
  const level = /^(?:ETCS )?level ?([123])$/i.exec(text)?.[1];
  return level ? sure([Number(level)]) : meaning(text, [/set.?\d|baseline/i, guess([1, 2])]);
});

const etcsBaseline = single(({ text }) => {
  const baseline = labelIn(choices.ETCS_BASELINES, text);
  if (baseline) return sure(baseline);
  if (isNone(text)) return undefined;
  return meaning(
    text,
    [/2\.3\.0 ?d/i, guess("baseline 2")],
    [/3\.4\.0/, guess("baseline 3 maintenance release 1")],
    [/3\.6\.0/, guess("baseline 3 release 2")],
    [/^3\b/, guess("baseline 3")],
  );
});

const etcsInfill = listOf((text) =>
  meaning(text, [/^(euro)?loop$/i, sure(["loop"])], [/^(GSM-R|radio)$/i, sure(["radio"])]),
);

const classB = listOf((text) => ({
  value: systemsMeantBy(text).likeliest,
  sure: labelIn(choices.CLASS_B_SYSTEMS, text) !== undefined,
}));

/** The value is the version of the radio, if there is one. */
const gsmr = single(({ text }) =>
  isNone(text)
    ? sure(false)
    : meaning(text, [/\b(not?|without)\b/i, guess<boolean>()], [/^\d+\/\d+$|baseline \d|set.?\d/i, sure(true)]),
);

const detectionTypes = listOf((text) =>
  meaning(
    text,
    [/^track circuits?$/i, sure(["track circuit"])],
    [/^(axle counter|wheel detector)s?$/i, sure(["wheel detector"])],
    [/^loops?$/i, sure(["loop"])],
  ),
);

/** Grams, and the seconds in which they flow. */
const sandOutput: Reader<number> = ([mass, time, ...more]) => {
  const [grams, seconds] = [mass && amountIn(mass, "g"), time && amountIn(time, "s")];
  if (!grams?.value || !seconds?.value || more.length > 0) return guess();
  return { value: Math.ceil((grams.value * 30) / seconds.value), sure: grams.sure && seconds.sure };
};

/** In prose, such as "2,86 Ohm to 75 Hz", the lowest is a guess. */
const vehicleImpedance: Reader<number> = (cells) => {
  const plain = amount("Ohm")(cells);
  if (plain?.sure) return plain;
  const ohms = cells.flatMap(({ text }) => text.match(/(?<![\d.,])\d+(?:[.,]\d+)? ?Ohm/g) ?? []);
  return guess(
    worstAmount(
      ohms.map((text) => amountIn({ text }, "Ohm")),
      Math.min,
    ).value,
  );
};

export const CONTROL_COMMAND: readonly FieldSource[] = [
  from("etcsLevels", "4.13.1.1", etcsLevels),
  from("etcsBaseline", "4.13.1.2", etcsBaseline),
  from("etcsInfill", "4.13.1.3", etcsInfill),
  from("classB", "4.13.1.5", classB),
  from("escTypes", "4.13.1.8", manyOf(choices.ESC_TYPES)),
  from("trainIntegrity", "4.13.1.9", yesNo),
  from("gsmr", "4.13.2.1", gsmr),
  from("dataMobiles", "4.13.2.2", amount("")),
  from("classBRadios", "4.13.2.3", manyOf(choices.CLASS_B_RADIOS)),
  { field: "rscTypes", codes: ["4.13.2.5", "4.13.2.8"], read: (...all) => manyOf(choices.RSC_TYPES)(all.flat()) },
  from("simNetwork", "4.13.2.10", oneOf(choices.GSMR_NETWORKS)),
  from("group555", "4.13.2.12", yesNo),
  from("detectionTypes", "4.14.1", detectionTypes),
  from("maxAxleGap", "4.14.2.1", amount("mm")),
  from("minAxleGap", "4.14.2.2", amount("mm")),
  from("firstToLastAxle", "4.14.2.3", amount("mm")),
  from("noseLength", "4.14.2.4", amount("mm")),
  from("rimWidth", "4.14.2.5", amount("mm")),
  from("flangeThickness", "4.14.2.7", amount("mm")),
  from("minFlangeHeight", "4.14.2.8", amount("mm")),
  from("maxFlangeHeight", "4.14.2.9", amount("mm")),
  from("minAxleLoad", "4.14.2.10", amount("t")),
  from("ferromagneticWheels", "4.14.2.12", yesNo),
  from("sandOutput", "4.14.2.13", sandOutput),
  from("canStopSanding", "4.14.2.14", yesNo),
  from("wheelsetImpedance", "4.14.2.16", amount("Ohm")),
  from("vehicleImpedance", "4.14.2.17", vehicleImpedance),
];
