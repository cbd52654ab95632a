/** `npm run test:faults` sets RINF_KILLS. Without it, a sample runs. */
export const IN_FULL = process.env.RINF_KILLS !== undefined;

export const SEED = Number(process.env.RINF_SEED ?? 2011);

const TARGETS = ["import", "publication", "migration", "restore"];

/** The kills are dealt out in turn. */
export function killsOf(target) {
  const all = Number(process.env.RINF_KILLS ?? TARGETS.length);
  return Math.max(1, Math.ceil((all - TARGETS.indexOf(target)) / TARGETS.length));
}
