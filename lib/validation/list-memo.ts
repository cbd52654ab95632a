const SERIALS = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(item: object): number {
  let serial = SERIALS.get(item);
  if (serial === undefined) SERIALS.set(item, (serial = ++lastSerial));
  return serial;
}

const areSame = (a: readonly object[], b: readonly object[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const SLOT_BITS = 13;

/** Remembers what was worked out for recent lists, object for object. Each slot holds the last list that fell into it. */
export class ListMemo<Item extends object, Result> {
  private readonly slots = new Array<{ list: readonly Item[]; result: Result } | undefined>(2 ** SLOT_BITS);

  constructor(private readonly work: (list: readonly Item[]) => Result) {}

  resultFor(list: readonly Item[]): Result {
    let mixed = 0;
    for (const item of list) mixed = Math.imul(mixed ^ serialOf(item), 0x9e3779b1);
    const slot = mixed >>> (32 - SLOT_BITS);
    const recent = this.slots[slot];
    if (recent && areSame(recent.list, list)) return recent.result;

    const result = this.work(list);
    this.slots[slot] = { list, result };
    return result;
  }
}
