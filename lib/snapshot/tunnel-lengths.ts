import { blockValues } from "../network/blocks";
import type { PointTunnel, SectionTunnel } from "../network/elements";
import { groupBy } from "../network/group-by";
import type { ReleaseIndex } from "./release-index";

type Tunnel = SectionTunnel | PointTunnel;
type Length = readonly [id: string | null, metres: number];

/** Anything shorter is most likely in kilometres. */
const LEAST_PLAUSIBLE_METRES = 10;

/** Never less than the way between its portals: a length given in kilometres must not make a tunnel short. */
function lengthOf(tunnel: Tunnel): Length {
  const values = blockValues(tunnel.kind, tunnel.statements);
  const betweenPortals =
    tunnel.kind === "section-tunnel" ? Math.round(Math.abs(tunnel.end.kilometre - tunnel.start.kilometre) * 1000) : 0;
  const stated = values.numbers("tunnelLength");
  const usable =
    values.isComplete("tunnelLength") &&
    stated.every((metres) => metres >= LEAST_PLAUSIBLE_METRES || betweenPortals > 0);
  return [tunnel.id, usable ? Math.max(...stated, betweenPortals) : NaN];
}

function combine(lengths: readonly Length[], join: (a: number, b: number) => number): Length[] {
  return Array.from(
    groupBy(lengths, ([id]) => id),
    ([id, own]) => [id, own.map(([, metres]) => metres).reduce((a, b) => join(a, b))],
  );
}

const sum = (a: number, b: number): number => a + b;

/**
 * A tunnel is repeated under each track that it covers, and may be cut into parts. Its whole length
 * is the sum, over all sections and points, of its longest track. One with an unknown part is left out.
 */
export function wholeTunnelLengths({ sections, points }: ReleaseIndex): Map<string | null, number> {
  const inPlaces = [...sections.values(), ...points.values()].flatMap((versions) => {
    if (versions.every(({ tracks }) => tracks.every(({ tunnels }) => tunnels.length === 0))) return [];
    const onTracks = versions.flatMap(({ tracks }) =>
      tracks.flatMap(({ tunnels }) => combine(tunnels.map(lengthOf), sum)),
    );
    return combine(onTracks, Math.max);
  });
  return new Map(combine(inPlaces, sum).filter(([id, metres]) => id && !Number.isNaN(metres)));
}
