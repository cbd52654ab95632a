import { hash } from "node:crypto";
import type { MacroElement } from "../network/elements";
import type { Batch } from "../store/batch";
import { packBlocks } from "../store/block-packing";
import { newBlocksOf, RowBuilder } from "../store/element-rows";
import type { ObligationPolicy } from "../validation/obligations";
import type { Completeness } from "../validation/report";

/** Each batch is one transaction, short enough that other writers hardly wait. */
const ELEMENTS_PER_BATCH = 3000;

/** Cuts the elements of one part into batches, and hashes their content. */
export class Batches {
  private readonly elementHashes: string[] = [];
  private readonly blocksSent = new Set<string>();
  private builder: RowBuilder;
  private takenOrdinal = 0;

  constructor(private readonly blocksOf = newBlocksOf) {
    this.builder = new RowBuilder(0, blocksOf);
  }

  add(element: MacroElement, completeness: Completeness): void {
    this.elementHashes.push(this.builder.add(element, completeness));
  }

  get isFull(): boolean {
    return this.builder.lastOrdinal - this.takenOrdinal >= ELEMENTS_PER_BATCH;
  }

  take(): Batch {
    const { tables, blocks, lastOrdinal } = this.builder;
    this.builder = new RowBuilder(lastOrdinal, this.blocksOf);
    this.takenOrdinal = lastOrdinal;
    const fresh = [...blocks].filter(([name]) => !this.blocksSent.has(name));
    for (const [name] of fresh) this.blocksSent.add(name);
    return { tables, blocks: packBlocks(fresh) };
  }

  /** The same for the same elements in any order. */
  contentHash(): string {
    return hash("sha256", this.elementHashes.sort().join());
  }
}

/** It covers the obligations too, so that the same file checked by other ones makes a new release. */
export const releaseHash = (batches: Batches, policy: ObligationPolicy): string =>
  hash("sha256", batches.contentHash() + JSON.stringify(policy));
