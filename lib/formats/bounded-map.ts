/** Forgets everything when full, which makes a look-up much cheaper than in an LRU cache. */
export class BoundedMap<Value> extends Map<string, Value> {
  private static readonly ENTRIES = 50_000;
  private static readonly KEY_CHARACTERS = 16_000_000;
  private characters = 0;

  override set(key: string, value: Value): this {
    if (this.size >= BoundedMap.ENTRIES || this.characters >= BoundedMap.KEY_CHARACTERS) {
      this.clear();
      this.characters = 0;
    }
    this.characters += key.length;
    return super.set(key, value);
  }
}
