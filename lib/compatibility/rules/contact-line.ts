/** How the pantographs meet the wire. */
import { parseDecimal, type Datum } from "../../catalogue/datum";
import type { Values } from "../../network/values";
import { judgeRequired } from "../equipment";
import { answer, lowest, remark } from "../offers";
import { allOf, fail, lacks, notApplicable, pass, registerMissing, unknown, type Judgement } from "../outcome";
import { energyRule } from "../traction";
import { quantity } from "../wording";
import { heldTo } from "./load";

/** In metres. No wire hangs outside these. */
const [LOWEST_WIRE, HIGHEST_WIRE] = [3.5, 7];

const span = (low: number | undefined, high: number | undefined): string =>
  quantity(`${low ?? "?"}–${high ?? "?"}`, "m");

function heightsOf(track: Values): { min?: number; max?: number; complete: boolean } {
  const [minima, maxima] = [track.numbers("minWireHeight"), track.numbers("maxWireHeight")];
  return {
    min: minima.length > 0 ? Math.min(...minima) : undefined,
    max: maxima.length > 0 ? Math.max(...maxima) : undefined,
    complete: track.isComplete("minWireHeight") && track.isComplete("maxWireHeight"),
  };
}

export const wireHeight = energyRule({
  id: "wire-height",
  fields: ["pantographRange"],
  parameters: ["minWireHeight", "maxWireHeight"],
  underWire: true,
  track: heightsOf,
  judge({ pantographRange: { low, high } = {} }, { min, max, complete }) {
    const shown = { trainValue: span(low, high), registerValue: span(min, max) };
    const isCredible = (height = LOWEST_WIRE): boolean => height >= LOWEST_WIRE && height <= HIGHEST_WIRE;
    if (!isCredible(min) || !isCredible(max) || (min ?? 0) > (max ?? Infinity))
      return { ...unknown("register", "implausible"), registerValue: shown.registerValue };
    if ((low ?? 0) > (min ?? Infinity) || (high ?? Infinity) < (max ?? 0)) return { ...fail("wire-height"), ...shown };
    if (!complete) return registerMissing;
    return low === undefined || high === undefined ? lacks("pantographRange") : { ...pass, ...shown };
  },
});

/** Count, metres and km/h. Table 1 takes free text, which is read where it has the XML's form. */
function figuresOf(datum: Datum | null | undefined): readonly number[] {
  if (datum?.kind === "numbers") return datum.numbers;
  return datum?.kind === "text" && /^\d+\s+\d+\s+\d+$/.test(datum.text) ? datum.text.split(/\s+/).map(Number) : [];
}

function arrangementsOf(track: Values): { count: number; metres: number; speed: number }[] {
  return track.entries("raisedPantographs").flatMap(({ datum, besideZero }) => {
    const [count, metres, speed] = figuresOf(datum ?? besideZero);
    return count === undefined || metres === undefined || speed === undefined ? [] : [{ count, metres, speed }];
  });
}

const arrangement = (count: number, metres: number): string => `${count} × ${quantity(metres, "m")}`;

export const pantographSpacing = energyRule({
  id: "pantograph-spacing",
  fields: ["raisedPantographs", "spacing", "maxSpeed"],
  parameters: ["raisedPantographs", "maxSpeed"],
  scope: "train",
  underWire: true,
  track: (track) => {
    const entries = track.entries("raisedPantographs").filter(({ state }) => state !== "not-applicable");
    const arrangements = arrangementsOf(track);
    const inProse = entries.some(({ datum }) => datum?.kind === "text" && figuresOf(datum).length === 0);
    return {
      arrangements,
      complete: arrangements.length === entries.length,
      prose: inProse ? remark(track, "raisedPantographs") : null,
      lineSpeed: lowest(track, "maxSpeed"),
    };
  },
  judge({ raisedPantographs: raised, spacing, maxSpeed }, { arrangements, complete, prose, lineSpeed }) {
    if (raised === undefined) return lacks("raisedPantographs");
    if (raised <= 1) return notApplicable;
    if (prose) return { ...unknown("document", "in-prose"), registerValue: prose };
    if (arrangements.length === 0) return registerMissing;
    const enough = arrangements.filter(({ count }) => count >= raised);
    if (spacing === undefined && enough.length > 0) return lacks("spacing");
    const covering = enough.filter(({ metres }) => metres <= (spacing ?? 0));
    const speed = Math.max(0, ...covering.map((allowed) => allowed.speed));
    const trainValue = spacing === undefined ? String(raised) : arrangement(raised, spacing);
    if (speed > 0) return { ...heldTo(speed, maxSpeed, lineSpeed, "spacing-speed"), trainValue };
    if (!complete || covering.length > 0) return registerMissing;
    const registerValue = [...new Set(arrangements.map(({ count, metres }) => arrangement(count, metres)))].join(", ");
    return { ...fail("pantograph-spacing"), trainValue, registerValue };
  },
});

const PLAIN_RANGE = /^([\d.,]+)\s*N?\s*[-–]\s*([\d.,]+)\s*N?$/;

function judgeForce(force: number | undefined, text: string): Judgement {
  const [low, high] = PLAIN_RANGE.exec(text)?.slice(1).map(parseDecimal) ?? [];
  if (low === undefined || high === undefined || low > high)
    return { ...unknown("document", "in-prose"), registerValue: text };
  if (force === undefined) return lacks("contactForce");
  const judgement = low <= force && force <= high ? pass : fail("contact-force");
  return { ...judgement, trainValue: quantity(force, "N"), registerValue: quantity(`${low}–${high}`, "N") };
}

export const contactForce = energyRule({
  id: "contact-force",
  fields: ["contactForce"],
  parameters: ["contactForce"],
  underWire: true,
  track: (track) => ({
    texts: track
      .entries("contactForce")
      .flatMap(({ datum, statement }) => (datum ? [statement.value?.trim() ?? ""] : [])),
    complete: track.isComplete("contactForce"),
  }),
  judge: (train, { texts, complete }) =>
    allOf([...texts.map((text) => judgeForce(train.contactForce, text)), complete ? notApplicable : registerMissing]),
});

export const droppingDevice = energyRule({
  id: "dropping-device",
  fields: ["droppingDevice"],
  parameters: ["autoDropRequired"],
  underWire: true,
  track: (track) => answer(track, "autoDropRequired"),
  judge: (train, required) => judgeRequired(train, "droppingDevice", required, fail("dropping-device")),
});
