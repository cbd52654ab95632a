/** Damage that knows nothing of the format. */
const SPLINTERS = [
  ...["<", ">", "</", "/>", "&", "&a;", "&#xD800;", "<!--", "<![CDATA[", "<?", '<!DOCTYPE a [<!ENTITY a "b">]>'],
  ...['"', "'", '"""', "\\", "\\u", ",", ";", ".", ":", "=", "[", "]", "{", "}", "(", "<<", "^^", "@", "#"],
  ...["\r", "\n", "\0", "\xff", "\xc3", "\xed\xa0\x80", "\xef\xbb\xbf", "\xff\xff\xff\xff", "\0\0\0\0"],
].map((text) => Buffer.from(text, "latin1"));

export function mutateBytes(original, { below, pick, change }) {
  const spliced = (count, more) => (bytes) => {
    // Heads and tails hold declarations and directories.
    const at = pick([below(bytes.length), below(bytes.length), below(64), Math.max(0, bytes.length - below(200))]);
    return Buffer.concat([bytes.subarray(0, at), more(bytes), bytes.subarray(at + count())]);
  };
  const [none, nothing, splinter] = [() => 0, () => Buffer.alloc(0), () => pick(SPLINTERS)];
  const [one, few, all] = [() => 1, () => 1 + below(40), () => Infinity];
  return change(original, [
    spliced(one, () => Buffer.of(below(256))),
    spliced(none, splinter),
    spliced(one, splinter),
    spliced(few, nothing),
    spliced(all, nothing),
    spliced(none, (bytes) => bytes.subarray(below(bytes.length)).subarray(0, below(300))),
    (bytes) => Buffer.from(pick(["", "\ufeff"]) + bytes.toString(), pick(["utf16le", "latin1", "utf8"])),
  ]);
}
