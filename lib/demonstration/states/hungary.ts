import { NOT_YET_AVAILABLE } from "../facts";
import { statePlan } from "../plan";

/** Two lines have values that are not yet available, to show gaps and “no data”. */
export const hungary = statePlan({
  code: "HU",
  releases: ["2022-01-01"],
  practice: { energy: "AC 25kV-50Hz", classB: ["EVM"], gauge: "GC", platformHeight: "550", altitude: 110 },
  nameEndings: ["háza", "falva", "vár", "hegy", "sziget"],
  towns: {
    Budapest: [47.5, 19.084],
    Győr: [47.682, 17.635],
    Tatabánya: [47.585, 18.393],
    Szolnok: [47.179, 20.176],
    Debrecen: [47.52, 21.629],
    Nyíregyháza: [47.947, 21.706],
    Miskolc: [48.099, 20.81],
    Kecskemét: [46.914, 19.701],
    Szeged: [46.24, 20.143],
    Székesfehérvár: [47.183, 18.425],
    Pécs: [46.066, 18.226],
    Szombathely: [47.238, 16.633],
  },
  lines: [
    {
      grade: "main",
      towns: ["Hegyeshalom határ", "Győr", "Tatabánya", "Budapest", "Szolnok", "Debrecen", "Nyíregyháza"],
      etcs: "1",
    },
    { grade: "main", towns: ["Szob határ", "Budapest"], speed: 120, etcs: "2" },
    { grade: "secondary", towns: ["Budapest", "Miskolc", "Nyíregyháza"] },
    {
      grade: "secondary",
      towns: ["Budapest", "Kecskemét", "Szeged"],
      etcs: "1",
      misstated: { loadCapability: NOT_YET_AVAILABLE, gauging: NOT_YET_AVAILABLE },
    },
    { grade: "secondary", towns: ["Budapest", "Székesfehérvár", "Pécs"] },
    {
      grade: "branch",
      towns: ["Székesfehérvár", "Szombathely"],
      misstated: {
        maxSpeed: NOT_YET_AVAILABLE,
        contactLineSystem: NOT_YET_AVAILABLE,
        etcsLevel: NOT_YET_AVAILABLE,
        classBProtection: NOT_YET_AVAILABLE,
        tenClass: NOT_YET_AVAILABLE,
      },
    },
  ],
});
