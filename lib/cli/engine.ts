import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // Prisma's query compiler runs a dozen times. Optimising it would take longer than that, and 70 MB.
  "--no-wasm-dynamic-tiering --no-wasm-tier-up",
  // Deep inlining takes the compiler longer than it saves.
  "--max-inlined-bytecode-size-cumulative=50",
  // Growing the heap in small steps would take many more collections.
  "--semi-space-growth-factor=16 --heap-growing-percent=300",
  // What the first elements allocate is remembered, and V8 would expect the same of all later ones.
  "--no-allocation-site-pretenuring",
  // The other core is busy with the database.
  "--no-parallel-scavenge",
];

/** Node 20 has no middle tier of compilation, so it should optimise early. Later versions lack some of these flags. */
const FLAGS_OF_NODE_20 = [
  "--ticks-before-optimization=1 --bytecode-size-allowance-per-tick=5000",
  "--interrupt-budget=35000 --interrupt-budget-for-feedback-allocation=100",
  // There are nine kinds of element.
  "--max-valid-polymorphic-map-count=10",
];

/** V8's defaults suit a process that runs for hours. An import is over in seconds. */
export function tuneForImport(): void {
  const flags = process.version.startsWith("v20.") ? [...FLAGS, ...FLAGS_OF_NODE_20] : FLAGS;
  setFlagsFromString(flags.join(" "));
}
