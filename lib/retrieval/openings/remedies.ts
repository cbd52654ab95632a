/**
 * The edits that might mend a fail. They follow from the fields that the rule declares and from what the track
 * offers, so a new rule needs nothing here. Whether one helps is found by judging the train again.
 */
import { CONTACT_STRIPS, LINE_CATEGORIES, PANTOGRAPH_HEADS, UPPER_GAUGES, VOLTAGES } from "../../compatibility/choices";
import type { ComposedTrain } from "../../compatibility/composed-train";
import { isInside } from "../../compatibility/rules/gauge";
import { covers } from "../../compatibility/rules/load";
import type { TrainField } from "../../compatibility/train";
import { kindOf } from "../../compatibility/vehicles/field-kinds";
import { valuesSchema } from "../../compatibility/vehicles/vehicle";
import type { Edit, Item } from "./edit";
import { offered, type Offer } from "./offer";

/** Ever stricter edits of one value. The first that helps is the one to take. */
export type Ladder = readonly Edit[];

/** These say what the train is for. A slower train mends no fail. */
const NEVER_CHANGED: readonly TrainField[] = ["passengers", "freight", "maxSpeed"];

const adding = (field: TrainField, item: Item): Edit => ({
  ...{ key: `${field} ${item}`, field, item },
  valueFor: ({ [field]: own }) => {
    const items = Array.isArray(own) ? own.filter((one) => typeof one !== "object") : undefined;
    return items && !items.includes(item) ? [...items, item] : undefined;
  },
});

const relabelling = (field: TrainField, next: (own: string) => string | undefined): Edit => ({
  key: field,
  field,
  valueFor: ({ [field]: own }) => (typeof own === "string" ? next(own) : undefined),
});

function bounds(field: TrainField, offer: Offer): Ladder[] {
  // A single raised pantograph needs no spacing.
  const figures = field === "raisedPantographs" ? [1, ...offer.figures] : offer.figures;
  const valid = figures.filter((figure) => valuesSchema.shape[field].safeParse(figure).success);
  const bound = (figure: number, pick: typeof Math.min): Edit => ({
    key: field,
    field,
    valueFor: ({ [field]: own }) => (typeof own === "number" ? pick(own, figure) : undefined),
  });
  return [valid.toReversed().map((figure) => bound(figure, Math.min)), valid.map((figure) => bound(figure, Math.max))];
}

/** The largest option that fits both within the train's own and within the track's. */
function fittingWithin(
  field: TrainField,
  options: readonly string[],
  limit: string,
  fits: (inner: string, outer: string) => boolean,
): Edit {
  return relabelling(field, (own) => {
    const common = options.filter((option) => fits(option, own) && fits(option, limit));
    return common.find((option) => common.every((other) => fits(other, option)));
  });
}

function labelEdits(field: TrainField, options: readonly string[], offer: Offer): Edit[] {
  const atLeast = (label: string): Edit =>
    relabelling(field, (own) => (options.indexOf(own) < options.indexOf(label) ? label : undefined));
  const named = offered(offer, options);
  switch (field) {
    case "lineCategory":
      return named
        .toReversed()
        .map((limit) => fittingWithin(field, LINE_CATEGORIES, limit, (a, b) => covers(b, a) === "yes"));
    case "gauge":
      return named.map((limit) => fittingWithin(field, UPPER_GAUGES, limit, (a, b) => a === b || isInside(a, b)));
    case "fireCategory":
      return named.map(atLeast);
    case "etcsBaseline":
      // The track names a version, and several baselines run it.
      return options.map(atLeast);
    default:
      return named.map((label) => relabelling(field, () => label));
  }
}

function profileEdits(field: TrainField, letter: string, { labels }: Offer): Ladder {
  const limits = labels.filter((label) => new RegExp(`^${letter} \\d{2,3}$`).test(label)).sort();
  return limits
    .reverse()
    .map((limit) =>
      relabelling(field, (own) => (own.length === limit.length && own !== "none" && own > limit ? limit : undefined)),
    );
}

function pantographEdits(offer: Offer): Edit[] {
  const strips = offer.strips.filter(({ strip }) => CONTACT_STRIPS.includes(strip));
  const kinds = offered(offer, PANTOGRAPH_HEADS).flatMap((head) =>
    (strips.length > 0 ? strips : [{}]).map((strip) => ({ head, ...strip })),
  );
  return kinds.flatMap((pantograph) =>
    VOLTAGES.filter((voltage) => offer.supplies.includes(voltage)).map((voltage): Edit => {
      const added = { systems: [voltage], ...pantograph };
      const isAdded = (own: object): boolean => JSON.stringify(own) === JSON.stringify(added);
      return {
        key: JSON.stringify(pantograph),
        field: "pantographs",
        item: voltage,
        pantograph,
        valueFor: ({ pantographs: own }) => (own && !own.some(isAdded) ? [...own, added] : undefined),
      };
    }),
  );
}

function rangeEdits({ figures }: Offer): Ladder {
  const [low = Infinity, high = 0] = [figures[0], figures.at(-1)];
  const valueFor: Edit["valueFor"] = ({ pantographRange: own }) =>
    own && { low: own.low && Math.min(own.low, low), high: own.high && Math.max(own.high, high) };
  return [{ key: "pantographRange", field: "pantographRange", valueFor }];
}

const equipping = (field: TrainField, part: string): Edit => ({
  key: field,
  field,
  valueFor: ({ [field]: own }) => (typeof own === "object" && "fitted" in own ? { ...own, [part]: true } : undefined),
});

/** The length of a composed train is its vehicles', so it gets shorter by having fewer. */
const shortenings = ({ vehicles = [] }: ComposedTrain): Ladder[] =>
  vehicles.map(({ count = 1 }, vehicle) =>
    Array.from({ length: count - 1 }, (_, less): Edit => {
      const fewer = { vehicle, count: count - 1 - less };
      return { key: `count ${vehicle}`, field: "length", fewer, valueFor: () => undefined };
    }),
  );

export function remediesFor(field: TrainField, offer: Offer, train: ComposedTrain): Ladder[] {
  if (NEVER_CHANGED.includes(field)) return [];
  const [kind, each] = [kindOf(field), (edits: readonly Edit[]): Ladder[] => edits.map((edit) => [edit])];
  switch (kind.kind) {
    case "yes-no":
      return [[{ key: field, field, valueFor: ({ [field]: own }) => (own === false ? true : undefined) }]];
    case "number":
      return [...bounds(field, offer), ...(field === "length" ? shortenings(train) : [])];
    case "one-of":
      return field === "etcsBaseline"
        ? [labelEdits(field, kind.options, offer)]
        : each(labelEdits(field, kind.options, offer));
    case "many-of": {
      // The register names kinds of infill in other words than the train does.
      const items =
        field === "energySystems"
          ? offer.supplies
          : field === "etcsInfill"
            ? kind.options
            : offered(offer, kind.options);
      return each(items.filter((item) => kind.options.includes(item)).map((item) => adding(field, item)));
    }
    case "sizes": {
      const sizes = offer.figures.filter((size) => field === "platformHeights" || kind.options.includes(size));
      return each(sizes.map((size) => adding(field, size)));
    }
    case "profile":
      return [profileEdits(field, kind.letter, offer)];
    case "pantographs":
      return each(pantographEdits(offer));
    case "range":
      return [rangeEdits(offer)];
    case "equipment":
      return each([equipping(field, kind.off), equipping(field, "fitted")]);
  }
}
