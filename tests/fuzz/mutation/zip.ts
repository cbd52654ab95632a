import { unzipSync, zipSync } from "fflate";
import { mutateBytes } from "./bytes";
import { oddVariant } from "./odd-values";

/** With a fixed date, so that a seed always gives the same bytes. */
export const zipped = (entries, level = 1) =>
  Buffer.from(
    zipSync(Object.fromEntries(entries.map(([name, content]) => [name, Buffer.from(content)])), {
      level,
      mtime: "2024-01-25",
    }),
  );

export const entriesOf = (zip) => Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]);

/** Sizes, offsets, methods and flags: the fields after each signature. */
function mutateHeader(zip, { below, pick }) {
  const { index } = pick([...zip.toString("latin1").matchAll(/PK[\1\3\5]/g)]);
  const at = Math.min(index + 4 + 2 * below(21), zip.length - 4);
  return Buffer.from(zip).fill(pick([0, 1, 0x7f, 0xff]), at, at + pick([1, 2, 4]));
}

export function mutateZip(entries, dice) {
  const at = dice.below(entries.length);
  const [name, content] = entries[at];
  const withInstead = (...others) => zipped(entries.toSpliced(at, 1, ...others));
  return dice.pick([
    () => mutateHeader(zipped(entries, dice.pick([0, 1])), dice),
    () => mutateHeader(zipped(entries), dice),
    () => mutateBytes(zipped(entries), dice),
    () => withInstead([name, mutateBytes(Buffer.from(content), dice)]),
    () => withInstead([`/${oddVariant(name, dice)}`, content]),
    () => withInstead([name, dice.pick(["", dice.pick(entries)[1], zipped(entries)])]),
    () => withInstead(),
  ])();
}
