import { compare } from "@/lib/comparison/compare";
import { contentOf } from "@/lib/network/content";
import { section, track } from "@/tests/support/elements";

const TODAY = "2025-06-01";

export const comparing = (before, after) => compare(contentOf("NL-0084", before), contentOf("NL-0084", after), TODAY);

export const days = (start, end = null) => ({ validity: { start, end } });

/** A section from A to B with one track. */
export const line = (values, fields = {}) => section("A", "B", { tracks: [track(values)], ...fields });

/** Each change as "ids beneath, parameter or type, restriction". */
export const told = ({ elements }) =>
  elements.flatMap(({ changes }) =>
    changes.map((change) =>
      [...change.path.map(({ id }) => id), change.id ?? change.type, change.restriction].filter(Boolean).join(" "),
    ),
  );
