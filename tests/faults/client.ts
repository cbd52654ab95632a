/** A client of the portal that notes each write once it is acknowledged, and later asks for them all. */
import { setTimeout as pause } from "node:timers/promises";
import { expect, vi } from "vitest";
import { PATIENCE } from "./processes";
import { DATASET, generatedXml } from "./registers";

const STAGES = ["checking", "ready", "submitted", "published"];

const ORDER = {
  type: "03",
  ...{ signalBox: "Desk 1", date: "2024-01-25", time: "09:30", trainNumber: "4711", at: { signal: "12" }, track: "2" },
  instructions: { remainAtStandstill: true },
};

/** The portal has answered, and not with success. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    text: string,
  ) {
    super(`${status} ${text}`);
  }
}

/** For work that a kill may cut off. An answer that is no success still fails. */
export function unlessCutOff(error) {
  if (!(error instanceof TypeError && /fetch failed|terminated/.test(error.message))) throw error;
}

export class Client {
  url = "";
  orders = [];
  drafts = new Map();
  private variant = 100;

  constructor(readonly tokens) {}

  async ask(role, address, options = {}) {
    const headers = { authorization: `Bearer ${this.tokens[role]}` };
    const signal = AbortSignal.timeout(PATIENCE.timeout);
    const response = await fetch(`${this.url}/api/v1/${address}`, { headers, signal, ...options });
    if (!response.ok) throw new Refused(response.status, await response.text());
    return response.json();
  }

  async writeOrder() {
    this.orders.push(await this.ask("undertaking", "orders", { method: "POST", body: JSON.stringify(ORDER) }));
  }

  /** Writes one order after another, for as long as the work takes. */
  async writingDuring(work, onFailure = (error) => Promise.reject(error)) {
    let over = false;
    const writing = async () => {
      do await this.writeOrder().catch(onFailure);
      while (await pause(100).then(() => !over));
    };
    const results = await Promise.allSettled([work.finally(() => (over = true)), writing()]);
    for (const { status, reason } of results) if (status === "rejected") throw reason;
    return results[0].value;
  }

  private async changeDraft(role, address, body) {
    const draft = await this.ask(role, address, { method: "POST", body });
    this.drafts.set(draft.id, draft);
    return draft;
  }

  upload = async () => this.changeDraft("editor", `drafts?dataset=${DATASET}`, await generatedXml(++this.variant));
  submit = ({ id }) => this.changeDraft("editor", `drafts/${id}/submit`);
  publish = ({ id }) => this.changeDraft("approver", `drafts/${id}/publish`, `{"confirmRemovals":true}`);
  read = ({ id }) => this.ask("editor", `drafts/${id}`);

  checked = (draft) =>
    vi.waitUntil(() => this.read(draft).then((now) => now.status !== "checking" && now), {
      ...PATIENCE,
      interval: 250,
    });

  submitted = async () => this.submit(await this.checked(await this.upload()));

  async expectNothingMissing() {
    const stored = [];
    for (let cursor = ""; cursor !== null;) {
      const page = await this.ask("undertaking", `orders?limit=100${cursor && `&cursor=${cursor}`}`);
      stored.unshift(...page.items.toReversed());
      cursor = page.nextCursor;
    }
    expect(stored).toEqual(expect.arrayContaining(this.orders));
    expect(stored.map(({ authorisationNumber }) => authorisationNumber)).toEqual(stored.map((_, index) => index + 1));

    for (const noted of this.drafts.values()) {
      const { status, edition } = await this.read(noted);
      expect(STAGES.slice(STAGES.indexOf(noted.status))).toContain(status);
      if (noted.status === "published") expect([edition, noted.edition]).toEqual([noted.edition, expect.any(Number)]);
    }
  }
}
