import { readdirSync } from "node:fs";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { median, requestTimer, timeProcess } from "./measure";
import { unpackNational } from "./national-xml";

const ROUNDS = 5;

/** From the start of the process until a route has been checked. The portal is left running. */
export async function timeStart(dataFolder, journey) {
  const start = performance.now();
  const portal = await startPortal(dataFolder);
  try {
    await requestTimer(portal.url)("routes", { ...journey, train: EXAMPLE_TRAINS.freight });
  } catch (error) {
    await portal.stop();
    throw error;
  }
  return { portal, milliseconds: performance.now() - start };
}

export async function measureStartUp({ date }, dataFolder, scratch) {
  const files = [];
  for (const name of readdirSync(referencePath("data", "rinf"))) files.push(await unpackNational(name, scratch));
  const [own, peer] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    peer.push(timeProcess("xmllint", ["--stream", "--noout", ...files]).milliseconds);
    const { portal, milliseconds } = await timeStart(dataFolder, { from: "NLASD", to: "NLRTD", date });
    own.push(milliseconds);
    await portal.stop();
  }
  const peerName = "xmllint on all national files";
  return [
    { name: "From start to the first route", own: median(own), peer: median(peer), peerName, unit: "ms", most: 3 },
  ];
}
