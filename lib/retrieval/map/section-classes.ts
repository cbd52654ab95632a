import { otherReadings } from "../../compatibility/other-readings";
import type { SectionInForce } from "../../network/in-force";
import type { Values } from "../../network/values";
import type { Reading } from "./payloads";
import { THEME_CLASSES, type ClassOf, type SharedClass, type Theme } from "./theme-classes";
import { TRACK_CLASSINGS, type TrackClassing, type TrackTheme } from "./track-classes";

export type Classifier = (section: SectionInForce) => Reading;

const reading = (id: string, value = ""): Reading => ({ class: id, value, tracksDiffer: false });
const shared = (id: SharedClass, value?: string): Reading => reading(id, value);

function readTrack({ keys, read }: TrackClassing<string>, values: Values): Reading {
  const found = read(values);
  if (!found) {
    const states = keys.map((key) => values.state(key)).filter((state) => state !== "absent");
    return shared(
      states.length > 0 && states.every((state) => state === "not-applicable") ? "not-applicable" : "no-data",
    );
  }
  const rival = otherReadings(values)
    .rivals.map(read)
    .find((other) => other && other.class !== found.class);
  return rival ? shared("disputed", `${found.value} / ${rival.value}`) : reading(found.class, found.value);
}

/** These deny something of the whole section, which one track cannot do for another. */
const DENIALS: readonly string[] = ["no-etcs", "no-class-b", "none"];
const GAPS: readonly SharedClass[] = ["disputed", "no-data", "not-applicable"];

/** A section takes its track that stands highest in the legend, or "several" in a theme that has no order. */
function byTracks(theme: TrackTheme): Classifier {
  const classing = TRACK_CLASSINGS[theme];
  const classes: readonly string[] = THEME_CLASSES[theme];
  const offers = classes.filter((id) => !DENIALS.includes(id));
  const precedence = [...offers, ...GAPS, ...DENIALS];
  const byBlock = new Map<Values, Reading>();

  return ({ tracks }) => {
    const readings = tracks
      .map(({ values: { [classing.block]: values } }) => {
        const known = byBlock.get(values) ?? readTrack(classing, values);
        byBlock.set(values, known);
        return known;
      })
      .sort((a, b) => precedence.indexOf(a.class) - precedence.indexOf(b.class));
    const [first = shared("no-data")] = readings;
    const offered = readings.filter((other) => offers.includes(other.class));
    const several = classes.includes("several") && offered.some((other) => other.class !== first.class);
    const behind = several ? offered : readings.filter((other) => other.class === first.class);
    return {
      class: several ? "several" : first.class,
      value: [...new Set(behind.map(({ value }) => value))].filter(Boolean).join("; "),
      tracksDiffer: readings.some((other) => other.class !== first.class),
    };
  };
}

const COMPLETENESS_STEPS = [90, 75, 50] as const;

function byCompleteness({ stated }: SectionInForce): Reading {
  const { required, met } = stated.completeness;
  if (required === 0) return shared("no-data");
  const percent = Math.floor((100 * met) / required);
  const step = COMPLETENESS_STEPS.find((from) => percent >= from);
  const id: ClassOf<"completeness"> = met === required ? "all" : step ? `from-${step}` : "under-50";
  return reading(id, `${percent}%`);
}

const byManager = ({ stated, dataset }: SectionInForce): Reading =>
  stated.manager ? reading(`${dataset.release.state}-${stated.manager}`) : shared("no-data");

export function classifierFor(theme: Theme): Classifier {
  const classify = theme === "manager" ? byManager : theme === "completeness" ? byCompleteness : byTracks(theme);
  return (section) => (section.link ? shared("link") : classify(section));
}
