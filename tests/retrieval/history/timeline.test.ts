import { expect, it } from "vitest";
import { sectionId } from "@/lib/network/sections";
import { timelineAnswers } from "@/lib/retrieval/history/answers";
import { timelineOf } from "@/lib/retrieval/history/timeline";
import { days, line } from "@/tests/comparison/comparing";
import { point, section, track } from "@/tests/support/elements";
import { newRegister, publish, withEnds } from "@/tests/support/register";

const ID = "NL-0084~L1~A~B";

async function registerOf(...releases) {
  const register = newRegister();
  for (const [published, ...elements] of releases) {
    const { outcome } = await publish(register, withEnds([section("B", "C"), ...elements]), { published });
    expect(outcome.status).toBe("published");
  }
  return register;
}

const story = (timeline) =>
  timelineAnswers(timeline)
    .filter(({ type }) => type !== "validity")
    .map(
      (item) =>
        `${item.effectiveFrom} #${item.edition} ${item.type === "value" ? `${item.old}>${item.new}` : item.type}`,
    );

async function speedAt(register, cited) {
  const { network } = await register.snapshot(cited);
  const { tracks } = network.datasets[0].sections.find(({ id }) => id === ID);
  return tracks[0].values.infrastructure.numbers("maxSpeed")[0] ?? tracks[0].values.local.numbers("maxSpeed")[0];
}

const speed = (IPP_MaxSpeed, ...dates) => line({ IPP_MaxSpeed }, dates.length > 0 ? days(...dates) : {});

it("tells when a section came, changed and went, and leaves out releases that kept it", async () => {
  const register = await registerOf(
    ["2020-01-01"],
    ["2021-01-01", speed(140)],
    ["2022-01-01", speed(140), section("C", "D")],
    ["2023-01-01", speed(100)],
    ["2024-01-01"],
  );
  const timeline = await timelineOf(register, "section", ID);
  expect(timeline.name).toBe("Point A – Point B");
  expect(story(timeline)).toEqual(["2024-01-01 #5 removed", "2023-01-01 #4 140>100", "2021-01-01 #2 added"]);
  expect(story(await timelineOf(register, "section", ID, 3))).toEqual(["2021-01-01 #2 added"]);
  await expect(timelineOf(register, "section", ID, 1)).rejects.toMatchObject({ cause: "unknown-section" });
  await expect(timelineOf(register, "section", ID, 6)).rejects.toMatchObject({ cause: "unknown-edition" });
});

it.each([
  [
    "two releases of one day",
    [
      ["2024-01-01", speed(140)],
      ["2024-01-01", speed(100)],
    ],
    ["2024-01-01 #2 140>100", "2024-01-01 #1 added"],
  ],
  [
    "an old file loaded later",
    [
      ["2024-01-01", speed(100)],
      ["2020-01-01", speed(140)],
    ],
    ["2024-01-01 #1 140>100", "2020-01-01 #2 added"],
  ],
  [
    "dated versions in the first release",
    [["2024-01-01", speed(140, null, "2024-05-31"), speed(100, "2024-06-01")]],
    ["2024-06-01 #1 140>100", "2024-01-01 #1 added"],
  ],
  [
    "dated versions of a track",
    [
      [
        "2024-01-01",
        section("A", "B", {
          tracks: [
            track({ IPP_MaxSpeed: 140 }, days(null, "2024-05-31")),
            track({ IPP_MaxSpeed: 100 }, days("2024-06-01")),
          ],
        }),
      ],
    ],
    ["2024-06-01 #1 140>100", "2024-01-01 #1 added"],
  ],
  [
    "a change announced once, and carried by the next release",
    [
      ["2023-01-01", speed(140)],
      ["2024-01-01", speed(140, null, "2024-05-31"), speed(100, "2024-06-01")],
      ["2024-04-01", speed(140, null, "2024-05-31"), speed(100, "2024-06-01"), section("C", "D")],
    ],
    ["2024-06-01 #2 140>100", "2023-01-01 #1 added"],
  ],
])("%s: each link cites the value that it names", async (_, releases, expected) => {
  const register = await registerOf(...releases);
  const timeline = await timelineOf(register, "section", ID);
  expect(story(timeline)).toEqual(expected);
  const [{ before, after }] = timelineAnswers(timeline, "1.1.1.1.2.4");
  expect([await speedAt(register, before), await speedAt(register, after)]).toEqual([140, 100]);
});

it("gives a border point the history of both its datasets", async () => {
  const register = await registerOf(["2020-01-01"], ["2022-01-01", point("B", { name: "Border" })]);
  await publish(register, withEnds([section("B", "X", { manager: "0088" })]), { state: "BE", published: "2021-01-01" });
  const items = timelineAnswers(await timelineOf(register, "point", "B"));
  expect(items.map(({ dataset, type }) => `${dataset} ${type}`)).toEqual([
    "NL-0084 value",
    "BE-0088 added",
    "NL-0084 added",
  ]);
});

it("finds a section whatever its names hold, and refuses what is no id", async () => {
  const odd = section("Č/1.5", "B", { line: "100 % ~ a" });
  const register = await registerOf(["2020-01-01", odd]);
  expect(story(await timelineOf(register, "section", sectionId("NL-0084", odd)))).toEqual(["2020-01-01 #1 added"]);
  for (const id of ["", "x", "NL-0084~.zz~B~C", "BE-0088~L1~B~C"])
    await expect(timelineOf(register, "section", id)).rejects.toMatchObject({ cause: "unknown-section" });
});
