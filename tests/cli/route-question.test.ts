import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { questionOf, withViaList } from "@/lib/cli/route-question";
import { scratchFolder } from "../support/register";
import { goodSection, smallNetwork } from "../support/small-network";

const folder = scratchFolder();

function saved(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test("the flags of rinf route make the question of POST /routes", async () => {
  const flags = {
    train: saved("first.json", '{"maxSpeed":100}'),
    change: [`C=${saved("second.json", '{"maxSpeed":80}')}`],
    stop: ["B"],
    avoidState: ["be"],
  };
  expect(await questionOf("A", "B", flags)).toMatchObject({
    train: { maxSpeed: 100 },
    changes: [{ at: "C", train: { maxSpeed: 80 } }],
    stops: ["B"],
    avoid: { points: [], sections: [], states: ["BE"] },
  });
  await expect(questionOf("A", "B", { change: ["C"] })).rejects.toThrow("--change takes");
});

test("a list of points may hold the ends, and a doubtful entry is named by its line", async () => {
  const { network } = await smallNetwork([goodSection("A", "C"), goodSection("C", "B")]);
  const listed = async (text) => withViaList(network, await questionOf("A", "B", {}), saved("list.txt", text));
  expect((await listed("A\npoint c\nB\n")).via).toEqual(["C"]);
  await expect(listed("A\nnowhere")).rejects.toThrow(/list\.txt: Line 2: .*“nowhere”/);
});
