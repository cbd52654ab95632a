import type { Group } from "../declaration";
import { text, yesNo } from "../formats";

export const operation = [
  {
    heading: "localRules",
    subsystem: "general",
    parameters: [
      {
        key: "localRules",
        name: "Existence of rules and restrictions of a strictly local nature",
        xml: {
          id: "RUL_LocalRulesOrRestrictions",
          format: yesNo,
          on: { "section-track": "1.1.1.4.1", point: "1.2.3.1" },
        },
        rdf: { property: "localRulesOrRestrictions", range: "boolean" },
      },
      {
        key: "localRulesDocument",
        name: "Documents regarding the rules or restrictions of a strictly local nature available by the IM",
        xml: {
          id: "RUL_LocalRulesOrRestrictionsDocRef",
          format: text,
          on: { "section-track": "1.1.1.4.2", point: "1.2.3.2" },
          repeats: true,
        },
        rdf: { property: "localRulesOrRestrictionsDoc", range: "Document" },
      },
    ],
  },
  {
    heading: "knownVehicles",
    subsystem: "general",
    parameters: [
      {
        key: "vehicleTypesCompatibleTrafficLoad",
        name: "List of vehicle types already identified as compatible with Traffic load and load carrying capacity of infrastructure and train detection systems",
        xml: { id: "RCC_vehicleTypesCompatibleTrafficLoad", format: text, on: { "section-track": "1.1.1.5.1" } },
      },
      {
        key: "vehiclesCompatibleTrafficLoad",
        name: "List of vehicles already identified as compatible with Traffic load and load carrying capacity of infrastructure and train detection systems",
        xml: { id: "RCC_vehiclesCompatibleTrafficLoad", format: text, on: { "section-track": "1.1.1.5.2" } },
      },
    ],
  },
] as const satisfies readonly Group[];
