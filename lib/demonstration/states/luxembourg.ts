import { statePlan } from "../plan";

/** ETCS alone, with no class B system. */
export const luxembourg = statePlan({
  code: "LU",
  releases: ["2022-01-01"],
  practice: { energy: "AC 25kV-50Hz", classB: [], etcs: "1", gauge: "GC", platformHeight: "550", altitude: 290 },
  nameEndings: ["ange", "dange", "bourg", "scheid"],
  towns: {
    Luxembourg: [49.6, 6.134],
    Ettelbruck: [49.847, 6.107],
    Clervaux: [50.061, 6.025],
  },
  lines: [
    { grade: "main", towns: ["Sterpenich frontière", "Luxembourg", "Bettembourg frontière"], speed: 140 },
    { grade: "secondary", towns: ["Wasserbillig frontière", "Luxembourg", "Ettelbruck", "Clervaux"] },
  ],
});
