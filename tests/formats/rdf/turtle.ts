import { compare } from "@/lib/comparison/compare";
import { writeDataset } from "@/lib/formats/write-file";
import { contentOf } from "@/lib/network/content";
import { point, section, track } from "@/tests/support/elements";
import { read } from "../reading";

export async function exported(elements, part = { state: "NL", version: "7" }) {
  const result = { turtle: "", leftOut: {} };
  const onLeftOut = (counts) => (result.leftOut = Object.fromEntries(counts));
  for await (const piece of writeDataset("ttl", { dataset: "NL-0084", ...part }, () => elements, onLeftOut))
    result.turtle += piece;
  return result;
}

export async function roundTrip(elements, part?) {
  const written = await exported(elements, part);
  return { ...written, ...(await read(written.turtle, { name: "network.ttl" })) };
}

/** As `rinf diff` finds them. */
export async function changesBetween(before, after) {
  const { elements } = await compare(contentOf("NL-0084", before), contentOf("NL-0084", after), "2024-01-25");
  return elements.flatMap(({ changes }) => changes);
}

export const lineWith = (values, fields = {}) => [
  point("NLA"),
  point("NLB", { railwayLocations: [{ line: "L1", kilometre: 10 }] }),
  section("NLA", "NLB", { tracks: [track(values, fields)] }),
];

/** The statements of the first section's first track, each as "ID value", in the order of the alphabet. */
export const saidOfTrack = (elements) =>
  elements
    .find(({ kind }) => kind === "section")
    .tracks[0].statements.map(({ id, applicable, value }) => `${id} ${applicable === "Y" ? value : `(${applicable})`}`)
    .sort();
