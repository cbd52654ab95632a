import { createWriteStream } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { COMMAND, environmentFor } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { median, timeProcess } from "./measure";

const ROUNDS = 7;
const REPORT_MEMORY = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

async function unpack(zipFile, file) {
  const zip = await promisify(yauzl.open)(zipFile, { lazyEntries: true, autoClose: false });
  const entry = await new Promise((resolve) => zip.once("entry", resolve).readEntry());
  await pipeline(await promisify(zip.openReadStream.bind(zip))(entry), createWriteStream(file));
  zip.close();
}

/** The whole process, into a new register each time, in turns with the peer. */
export async function measureImport(folder) {
  const file = path.join(folder, "CZ.xml");
  await unpack(referencePath("data", "rinf", "CZ.zip"), file);
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const peer = timeProcess("xmllint", ["--stream", "--noout", file]).milliseconds;
    const own = timeProcess(
      process.execPath,
      ["--import", REPORT_MEMORY, COMMAND, "import", file],
      environmentFor(path.join(folder, `import-${round}`)),
    );
    return { peer, own: own.milliseconds, megabytes: (Number(/peak (\d+)/.exec(own.stderr)[1]) * 1024) / 1e6 };
  });
  return [
    {
      name: "Import of the Czech file",
      own: median(rounds.map(({ own }) => own)),
      peer: median(rounds.map(({ peer }) => peer)),
      peerName: "xmllint --stream --noout",
      unit: "ms",
      most: 8,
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
