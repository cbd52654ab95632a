/** Finds a part again for as long as something else holds it. Callers that wait for one part share its build. */
export class SharedParts<Part extends object> {
  private readonly underWay = new Map<string, Promise<Part>>();
  private readonly finished = new Map<string, WeakRef<Part>>();
  private readonly forget = new FinalizationRegistry<string>((key) => {
    if (!this.peek(key)) this.finished.delete(key);
  });

  peek(key: string): Part | undefined {
    return this.finished.get(key)?.deref();
  }

  async get(key: string, build: () => Promise<Part>): Promise<Part> {
    const known = this.peek(key) ?? this.underWay.get(key);
    if (known) return known;

    const building = build();
    this.underWay.set(key, building);
    try {
      const part = await building;
      this.finished.set(key, new WeakRef(part));
      this.forget.register(part, key);
      return part;
    } finally {
      this.underWay.delete(key);
    }
  }
}
