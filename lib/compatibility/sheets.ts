/** A track's questions, in a few lists that many tracks share. A train then answers each list once. */
import type { TrackInForce } from "../network/in-force";
import type { Values } from "../network/values";
import type { BlockName, Question, Rule } from "./rule";
import { TRACK_RULES } from "./rule-book";
import { byKey } from "../network/once";
import { combining } from "./sharing";

export interface Sheet {
  readonly rules: readonly Rule[];
  /** One for each rule. */
  readonly questions: readonly Question[];
}

function sheetOn(block: BlockName): (track: TrackInForce, state: string) => Sheet {
  const rules = TRACK_RULES.filter((rule) => rule.block === block);
  const shared = combining<Sheet>((questions) => ({ rules, questions }));
  const inState = byKey<WeakMap<Values, Sheet>>();
  return (track, state) => {
    const known = inState(state, () => new WeakMap());
    let sheet = known.get(track.values[block]);
    if (!sheet) known.set(track.values[block], (sheet = shared(rules.map((rule) => rule.questionFor(track, state)))));
    return sheet;
  };
}

const SHARED_SHEETS = (["infrastructure", "energy", "controlCommand"] as const).map(sheetOn);
const OTHER_RULES = TRACK_RULES.filter(({ block }) => block === undefined);

interface Sheets {
  readonly shared: readonly Sheet[];
  /** The rules on local values, on tunnels and on several blocks, which few tracks have in common. */
  readonly own: Sheet;
}

const KNOWN = new WeakMap<TrackInForce, Sheets>();

const sayTheSame = ({ values: a, tunnels }: TrackInForce, { values: b, tunnels: others }: TrackInForce): boolean =>
  a.local === b.local &&
  a.infrastructure === b.infrastructure &&
  a.energy === b.energy &&
  a.controlCommand === b.controlCommand &&
  tunnels.length + others.length === 0;

/** The two tracks of a section often say the same, and then have the same sheets. */
export function sheetsOf(track: TrackInForce, neighbours: readonly TrackInForce[], state: string): Sheets {
  let sheets = KNOWN.get(track);
  if (!sheets) {
    const twin = neighbours.find((other) => KNOWN.has(other) && sayTheSame(other, track));
    sheets = (twin && KNOWN.get(twin)) ?? {
      shared: SHARED_SHEETS.map((sheetOf) => sheetOf(track, state)),
      own: { rules: OTHER_RULES, questions: OTHER_RULES.map((rule) => rule.questionFor(track, state)) },
    };
    KNOWN.set(track, sheets);
  }
  return sheets;
}
