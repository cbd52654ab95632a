import { statePlan } from "../plan";

/** ETCS beside the national system on the main lines. */
export const belgium = statePlan({
  code: "BE",
  releases: ["2022-01-01", "2024-06-09"],
  practice: { energy: "DC 3kV", classB: ["TBL1+"], gauge: "GC", platformHeight: "760", altitude: 70 },
  nameEndings: ["gem", "beke", "ville", "court", "zele"],
  towns: {
    Bruxelles: [50.836, 4.336],
    Antwerpen: [51.217, 4.421],
    Mechelen: [51.018, 4.483],
    Gent: [51.036, 3.711],
    Brugge: [51.197, 3.217],
    Oostende: [51.228, 2.926],
    Kortrijk: [50.824, 3.264],
    Leuven: [50.881, 4.716],
    Liège: [50.624, 5.567],
    Verviers: [50.588, 5.855],
    Hasselt: [50.931, 5.327],
    Mons: [50.454, 3.942],
    Charleroi: [50.405, 4.439],
    Namur: [50.469, 4.862],
    Libramont: [49.92, 5.379],
    Arlon: [49.68, 5.81],
    Ath: [50.627, 3.777],
  },
  lines: [
    {
      grade: "main",
      towns: ["Essen grens", "Antwerpen", "Mechelen", "Bruxelles", "Mons", "Quévy frontière"],
      etcs: "1",
    },
    { grade: "highSpeed", towns: ["Hazeldonk grens", "Antwerpen"] },
    { grade: "highSpeed", towns: ["Bruxelles", "Ath", "Wannehain frontière"] },
    {
      grade: "main",
      towns: ["Oostende", "Brugge", "Gent", "Bruxelles", "Leuven", "Liège", "Verviers", "Hergenrath Grenze"],
      speed: 200,
      etcs: "2",
      tunnels: { Liège: 6500 },
    },
    {
      grade: "main",
      towns: ["Bruxelles", "Namur", "Libramont", "Arlon", "Sterpenich frontière"],
      speed: 130,
      altitude: 380,
      upgrade: { on: "2024-06-09", energy: "AC 25kV-50Hz", speed: 160, etcs: "1" },
    },
    { grade: "secondary", towns: ["Mons", "Charleroi", "Namur", "Liège", "Eijsden grens"], tracks: 2 },
    { grade: "secondary", towns: ["Kortrijk", "Gent", "Antwerpen"], gauge: "BE2" },
    { grade: "branch", towns: ["Antwerpen", "Hasselt", "Liège"] },
  ],
});
