import path from "node:path";
import { median, timeImport, timeProcess } from "./measure";
import { unpackNational } from "./national-xml";

const ROUNDS = 11;
/** A shared machine changes its speed from second to second. So each of the peer's turns is about as long as an import. */
const PEER_RUNS = 5;

/** The whole process, into a new register each time, in turns with the peer. */
export async function measureImport(folder) {
  const file = await unpackNational("CZ.zip", folder);
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const peer =
      timeProcess("xmllint", ["--stream", "--noout", ...Array(PEER_RUNS).fill(file)]).milliseconds / PEER_RUNS;
    const { milliseconds: own, megabytes } = timeImport(path.join(folder, `import-${round}`), file);
    return { peer, own, megabytes };
  });
  return [
    {
      name: "Import of the Czech file",
      own: median(rounds.map(({ own }) => own)),
      peer: median(rounds.map(({ peer }) => peer)),
      peerName: "xmllint --stream --noout",
      unit: "ms",
      most: 5,
    },
    {
      name: "Its peak memory",
      own: Math.max(...rounds.map(({ megabytes }) => megabytes)),
      peer: 400,
      peerName: "the budget",
      unit: "MB",
      most: 1,
    },
  ];
}
