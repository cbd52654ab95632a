import type { Group } from "../declaration";
import { coded, manyOf, systemsOrNone, text, yesNo } from "../formats";
import {
  gsmrCsConstraints,
  gsmrNetworks,
  gsmrVersions,
  legacyRadioSystems,
  numberActiveMobiles,
  optionalFunctions,
  radioSystemCompatibilitiesData,
  radioSystemCompatibilitiesVoice,
} from "../lists/radio";

export const radio = [
  {
    heading: "gsmr",
    subsystem: "control-command",
    parameters: [
      {
        key: "gsmrVersion",
        name: "GSM-R version",
        table1: {
          format: manyOf(["none", "1", "2", "3", "6/14", "7/15"]),
          on: { "section-track": { number: "1.1.1.3.3.1", O: ["all"] } },
        },
        xml: {
          id: "CRG_Version",
          format: coded(gsmrVersions),
          on: { "section-track": "1.1.1.3.3.1", "point-track": "1.2.1.1.2.1" },
        },
        rdf: { property: "gsmRVersion", range: "Concept" },
        crosswalk: { fit: "approximate" },
        tsis: ["CCS"],
      },
      {
        key: "gsmrActiveMobiles",
        name: "Minimum number of active GSM-R mobiles on board for data",
        table1: {
          format: manyOf(["none", "1", "2", "3"]),
          on: { "section-track": { number: "1.1.1.3.3.2", O: ["all"] } },
        },
        xml: {
          id: "CRG_NumActiveMob",
          name: "Number of active GSM-R mobiles (EDOR) or simultaneous communication session on board for ETCS level 2 needed to perform radio block centre handovers without having an operational disruption",
          format: coded(numberActiveMobiles),
          on: { "section-track": "1.1.1.3.3.2", "point-track": "1.2.1.1.2.2" },
        },
        rdf: { property: "gsmRActiveMobiles", range: "Concept" },
        crosswalk: { fit: "converted" },
        tsis: ["CCS"],
      },
      {
        key: "gsmrOptionalFunctions",
        name: "Optional GSM-R functions",
        table1: {
          format: manyOf(["border crossing manual", "border crossing balise", "border crossing radio"], "bare"),
          on: { "section-track": { number: "1.1.1.3.3.3", S: ["all"] } },
        },
        xml: {
          id: "CRG_OptionalFunctions",
          format: coded(optionalFunctions),
          on: { "section-track": "1.1.1.3.3.3", "point-track": "1.2.1.1.2.3" },
          repeats: true,
        },
        rdf: { property: "gsmROptionalFunctions", range: "Concept" },
        crosswalk: { fit: "approximate" },
      },
      {
        key: "gsmrNetworkInfo",
        name: "Additional information on network characteristics",
        xml: {
          id: "CRG_AdditionalnetworkInfo",
          format: text,
          on: { "section-track": "1.1.1.3.3.3.1", "point-track": "1.2.1.1.2.3.1" },
          aliases: ["CRG_AdditionalNetworkInfo"],
        },
        rdf: { property: "gsmRAdditionalInfo", range: "Document" },
      },
      {
        key: "gprsForEtcs",
        name: "GPRS for ETCS",
        xml: {
          id: "CRG_GPRSForETCS",
          format: yesNo,
          on: { "section-track": "1.1.1.3.3.3.2", "point-track": "1.2.1.1.2.3.2" },
        },
        rdf: { property: "gprsForETCS", range: "boolean" },
        tsis: ["CCS"],
      },
      {
        key: "gprsAreaOfImpl",
        name: "Area of implementation of GPRS",
        xml: {
          id: "CRG_GPRSAreaOfImpl",
          format: text,
          on: { "section-track": "1.1.1.3.3.3.3", "point-track": "1.2.1.1.2.3.3" },
        },
        rdf: { property: "gprsImplementationArea", range: "string" },
        tsis: ["CCS"],
      },
      {
        key: "gsmrGroup555",
        name: "GSM-R use of group 555",
        xml: {
          id: "CRG_Needof555",
          format: yesNo,
          on: { "section-track": "1.1.1.3.3.4", "point-track": "1.2.1.1.2.4" },
        },
        rdf: { property: "usesGroup555", range: "boolean" },
      },
      {
        key: "roamingAgreement",
        name: "GSM-R networks covered by a roaming agreement",
        xml: {
          id: "CRG_RoamingAgreement",
          format: coded(gsmrNetworks),
          on: { "section-track": "1.1.1.3.3.5", "point-track": "1.2.1.1.2.5" },
          repeats: true,
        },
        rdf: { property: "gsmrNetworkCoverage", range: "Concept" },
      },
      {
        key: "roamingPublic",
        name: "Existence of GSM-R roaming to public networks",
        xml: {
          id: "CRG_RoamingPublic",
          format: yesNo,
          on: { "section-track": "1.1.1.3.3.6", "point-track": "1.2.1.1.2.6" },
        },
        rdf: { property: "publicNetworkRoaming", range: "boolean" },
      },
      {
        key: "roamingPublicDetails",
        name: "Details on GSM-R roaming to public networks",
        xml: {
          id: "CRG_RoamingPublicDetails",
          format: text,
          on: { "section-track": "1.1.1.3.3.7", "point-track": "1.2.1.1.2.7" },
        },
        rdf: { property: "publicNetworkRoamingDetails", range: "string" },
      },
      {
        key: "gsmrNoCoverage",
        name: "No GSMR coverage",
        xml: {
          id: "CRG_GSMRNoCoverage",
          format: yesNo,
          on: { "section-track": "1.1.1.3.3.8", "point-track": "1.2.1.1.2.8" },
          aliases: ["CRG_GSMRNoCoverge"],
        },
        rdf: { property: "gsmRNoCoverage", range: "boolean" },
      },
      {
        key: "radioCompVoice",
        name: "Radio system compatibility voice",
        xml: {
          id: "CRG_RadioCompVoice",
          format: coded(radioSystemCompatibilitiesVoice),
          on: { "section-track": "1.1.1.3.3.9", "point-track": "1.2.1.1.2.9" },
        },
        rdf: { property: "voiceRadioCompatible", range: "Concept" },
      },
      {
        key: "radioCompData",
        name: "Radio system compatibility data",
        xml: {
          id: "CRG_RadioCompData",
          format: coded(radioSystemCompatibilitiesData),
          on: { "section-track": "1.1.1.3.3.10", "point-track": "1.2.1.1.2.10" },
        },
        rdf: { property: "dataRadioCompatible", range: "Concept" },
        tsis: ["CCS"],
      },
      {
        key: "forcedDeReg",
        name: "GSM-R network is configured to allow forced de-registration of a functional number by another driver",
        xml: {
          id: "CRG_ForcedDeReg",
          format: yesNo,
          on: { "section-track": "1.1.1.3.3.11", "point-track": "1.2.1.1.2.11" },
        },
        rdf: { property: "gsmrForcedDeregistrationFunctionalNumber", range: "boolean" },
        tsis: ["CCS"],
      },
      {
        key: "radioNid",
        name: "Radio Network ID",
        xml: {
          id: "CRG_RadioNID",
          format: text,
          on: { "section-track": "1.1.1.3.3.12", "point-track": "1.2.1.1.2.13" },
        },
        rdf: { property: "radioNetworkId", range: "string" },
        tsis: ["CCS"],
      },
      {
        key: "constraintsCs",
        name: "Specific constraints imposed by the GSM-R network operator on ETCS on-board units only able to operate in circuit-switch",
        xml: { id: "CRG_ConstraintsCS", format: coded(gsmrCsConstraints), on: { "point-track": "1.2.1.1.2.12" } },
        rdf: { property: "gsmrConstraintsOperateOnlyInCircuitSwitch", range: "Concept" },
        tsis: ["CCS"],
      },
    ],
  },
  {
    heading: "classBRadio",
    subsystem: "control-command",
    parameters: [
      {
        key: "classBRadio",
        name: "Class B or other radio systems installed",
        table1: {
          format: systemsOrNone(["UIC radio chapter 1-4", "BR 1845", "VR train radio"]),
          on: { "section-track": { number: "1.1.1.3.6.1", O: ["all"] } },
        },
        xml: {
          id: "CRS_Installed",
          name: "Other radio systems installed (Radio Legacy Systems)",
          format: { kind: "list", list: legacyRadioSystems, orYesNo: true },
          on: { "section-track": "1.1.1.3.6.1", "point-track": "1.2.1.1.5.1" },
        },
        rdf: { property: "legacyRadioSystem", range: "Concept", answers: { N: "100" } },
        crosswalk: { fit: "converted" },
        tsis: ["CCS", "OPE"],
      },
    ],
  },
] as const satisfies readonly Group[];
