/** The head, and the strip on that same head. */
import { foldLabel } from "../../catalogue/code-list";
import type { Values } from "../../network/values";
import { ifComplete, listed, stated, type Listed } from "../offers";
import { bestOf, fail, lacks, notApplicable, pass, passes, registerMissing, type Judgement } from "../outcome";
import { energyRule } from "../traction";
import type { Pantograph } from "../train";
import { inWords, quantity } from "../wording";

const HEAD_PARAMETERS = ["pantographHeads", "tsiPantographHeads", "otherPantographHeads"] as const;

function headsOf(track: Values): Listed | undefined {
  const inXml = stated(track, "tsiPantographHeads", "otherPantographHeads").length > 0;
  return listed(
    track,
    ...stated(track, "pantographHeads"),
    ...(inXml ? (["tsiPantographHeads", "otherPantographHeads"] as const) : []),
  );
}

/** One that does not name its voltages may be for any. */
const forVoltage = (pantographs: readonly Pantograph[], voltage: string): Pantograph[] =>
  pantographs.filter(({ systems }) => systems?.includes(voltage) ?? true);

/** Equal width is not equal head. */
const isAccepted = (head: string | undefined, accepted: Listed | undefined): boolean =>
  head !== undefined && accepted?.labels.some((label) => foldLabel(label) === foldLabel(head)) === true;

export const pantographHead = energyRule({
  id: "pantograph-head",
  fields: ["pantographs"],
  parameters: HEAD_PARAMETERS,
  underWire: true,
  track: headsOf,
  judge({ pantographs }, accepted, { voltage }) {
    if (pantographs === undefined) return lacks("pantographs");
    if (voltage === undefined || accepted === undefined) return registerMissing;
    const candidates = forVoltage(pantographs, voltage);
    if (candidates.some(({ head, systems }) => systems && isAccepted(head, accepted))) return pass;
    if (candidates.some(({ head }) => head === undefined || isAccepted(head, accepted))) return lacks("pantographs");
    const trainValue = inWords([...new Set(candidates.flatMap(({ head }) => head ?? []))]);
    return { ...ifComplete(accepted, fail("pantograph-head")), trainValue, registerValue: inWords(accepted.labels) };
  },
});

interface Strip {
  readonly material: string;
  /** In per cent. For the line it is the most that is allowed. */
  readonly metal: number | undefined;
}

const nameOf = ({ material, metal }: Strip): string =>
  metal === undefined ? material : `${material} (${quantity(metal, "%")})`;

function judgeStrip({ strip, metal, systems }: Pantograph, strips: readonly Strip[], complete: boolean): Judgement {
  if (strip === undefined || systems === undefined) return lacks("pantographs");
  const limits = strips.filter(({ material }) => material === strip).map((allowed) => allowed.metal ?? Infinity);
  if (limits.some((limit) => (metal ?? 100) <= limit)) return pass;
  if (limits.length > 0 && metal === undefined) return lacks("pantographs");
  return {
    ...ifComplete({ complete }, fail("contact-strip")),
    trainValue: nameOf({ material: strip, metal }),
    registerValue: inWords([...new Set(strips.map(nameOf))]),
  };
}

export const contactStrip = energyRule({
  id: "contact-strip",
  fields: ["pantographs"],
  parameters: ["stripMaterial", ...HEAD_PARAMETERS],
  underWire: true,
  track: (track) => ({
    heads: headsOf(track),
    complete: listed(track, "stripMaterial")?.complete ?? false,
    strips: track
      .entries("stripMaterial")
      .flatMap(({ datum }) => (datum?.kind === "choice" ? [{ material: datum.label, metal: datum.figure }] : [])),
  }),
  judge({ pantographs }, { heads, strips, complete }, { voltage }) {
    if (voltage === undefined || strips.length === 0) return registerMissing;
    if (pantographs === undefined) return lacks("pantographs");
    const candidates = forVoltage(pantographs, voltage);
    const fitting = candidates.filter(({ head }) => isAccepted(head, heads));
    const [first, ...others] = (fitting.length > 0 ? fitting : candidates).map((pantograph) =>
      judgeStrip(pantograph, strips, complete),
    );
    // To have no pantograph for this voltage is the finding of pantograph-head.
    if (!first) return notApplicable;
    const best = bestOf(first, ...others);
    // While it is open which head will be used, its strip is too.
    if (fitting.length === 0 && best.outcome === "pass" && ![first, ...others].every(passes))
      return candidates.some(({ head }) => head === undefined)
        ? lacks("pantographs")
        : ifComplete(heads ?? { complete: false }, best);
    const rivals = fitting.length > 0 ? candidates.filter((pantograph) => !fitting.includes(pantograph)) : [];
    const mayDo = rivals.filter((rival) => judgeStrip(rival, strips, complete).outcome !== "fail");
    if (best.outcome !== "fail" || mayDo.length === 0) return best;
    // Another pantograph has a strip that would do, and its head may yet prove to be accepted.
    if (mayDo.some(({ head }) => head === undefined)) return lacks("pantographs");
    return heads?.complete ? best : registerMissing;
  },
});
