import { latestReleases } from "@/lib/demonstration/generate";

/** The points and sections of each state's last release. */
export const elementsOf = (releases) => latestReleases(releases).flatMap((release) => [...release.elements()]);

export const ofKind = (elements, kind) => elements.filter((element) => element.kind === kind);
