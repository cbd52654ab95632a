import type { Group } from "../declaration";
import { coded, decimal, declarationNumber, digits, oneOf, systemsOrNone, text, yesNo, yesWithLink } from "../formats";
import { etcsSystemCompatibilities, onboardErrorCorrections } from "../lists/etcs-compatibility";
import { trackRunningDirections } from "../lists/general";
import {
  adhesionFactorChangeQualifier,
  atoCommSystem,
  atoGradesAutomation,
  atoSystemVersions,
  cantDeficiencies,
  ebReleaseQualifier,
  etcsBaselines,
  etcsInfills,
  etcsLevels,
  etcsMVersions,
  etcsRbcRejectReasons,
  etcsReactionsNVContact,
  etcsSituations,
  otherProtectionControlWarnings,
  safeConsistLengthRequired,
  trainProtectionLegacySystems,
  transmittedTrackConditions,
} from "../lists/train-protection";

export const trainProtection = [
  {
    heading: "controlCommandDeclarations",
    subsystem: "control-command",
    parameters: [
      {
        key: "controlCommandEcDeclaration",
        name: "EC declaration of verification (CCS)",
        table1: { format: declarationNumber, on: { "section-track": { number: "1.1.1.3.1.1", O: ["TSI"] } } },
        xml: {
          id: "CDE_ECVerification",
          name: "EC declaration of verification for track relating to compliance with the requirements from TSIs applicable to control, command signalling subsystem",
          format: text,
          on: { "section-track": "1.1.1.3.1.1" },
          repeats: true,
        },
        crosswalk: { fit: "same" },
        tsis: ["CCS"],
      },
      {
        key: "controlCommandEiDeclaration",
        name: "EI declaration of demonstration (CCS)",
        table1: { format: declarationNumber, on: { "section-track": { number: "1.1.1.3.1.2", S: ["existing"] } } },
        tsis: ["CCS"],
      },
      {
        key: "reqErrorCorrections",
        name: "Error corrections required for the on-board ETCS, GSM-R and/or ATO function",
        xml: {
          id: "CDE_ReqErrorCorrections",
          format: coded(onboardErrorCorrections),
          on: { "section-track": "1.1.1.3.1.2", "point-track": "1.2.1.1.1.19" },
        },
        tsis: ["CCS"],
      },
      {
        key: "controlCommandStatus",
        name: "Verification status (control-command and signalling)",
        own: { format: oneOf(["TSI-verified", "existing"]), on: ["section-track"] },
      },
    ],
  },
  {
    heading: "etcs",
    subsystem: "control-command",
    parameters: [
      {
        key: "etcsLevel",
        name: "ETCS level",
        table1: {
          format: oneOf(["none", "1", "2", "3"]),
          on: { "section-track": { number: "1.1.1.3.2.1", O: ["all"] } },
        },
        xml: {
          id: "CPE_Level",
          name: "European Train Control System (ETCS) level",
          format: coded(etcsLevels),
          on: { "section-track": "1.1.1.3.2.1", "point-track": "1.2.1.1.1.1" },
          repeats: true,
          set: "etcs",
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS"],
      },
      {
        key: "etcsBaseline",
        name: "ETCS baseline",
        table1: {
          format: oneOf(["2.2.2", "2.3.0", "2.3.0d", "3.0.0"]),
          on: { "section-track": { number: "1.1.1.3.2.2", O: ["all"] } },
        },
        xml: {
          id: "CPE_Baseline",
          format: coded(etcsBaselines),
          on: { "section-track": "1.1.1.3.2.2", "point-track": "1.2.1.1.1.2" },
          repeats: true,
          set: "etcs",
        },
        crosswalk: { fit: "approximate" },
        tsis: ["CCS"],
      },
      {
        key: "etcsInfillNeeded",
        name: "ETCS infill needed for line access",
        table1: { format: yesNo, on: { "section-track": { number: "1.1.1.3.2.3", S: ["all"] } } },
        xml: {
          id: "CPE_Infill",
          name: "ETCS infill necessary for line access",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.3", "point-track": "1.2.1.1.1.3" },
        },
        crosswalk: { fit: "same" },
        tsis: ["CCS"],
      },
      {
        key: "etcsInfillInstalled",
        name: "ETCS infill installed line-side",
        table1: {
          format: oneOf(["none", "loop", "GSM-R", "loop and GSM-R"]),
          on: { "section-track": { number: "1.1.1.3.2.4", S: ["all"] } },
        },
        xml: {
          id: "CPE_InfillLineSide",
          format: coded(etcsInfills),
          on: { "section-track": "1.1.1.3.2.4", "point-track": "1.2.1.1.1.4" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS"],
      },
      {
        key: "etcsNationalApplication",
        name: "ETCS national application implemented",
        table1: { format: digits("NNN"), on: { "section-track": { number: "1.1.1.3.2.5", S: ["all"] } } },
      },
      {
        key: "etcsRestrictions",
        name: "Operating restrictions or conditions exist",
        table1: { format: yesWithLink, on: { "section-track": { number: "1.1.1.3.2.6", S: ["all"] } } },
        xml: {
          id: "CPE_RestrictionsConditions",
          name: "Existence of operating restrictions or conditions",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.6", "point-track": "1.2.1.1.1.6" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS"],
      },
      {
        key: "etcsOptionalFunctions",
        name: "Optional ETCS functions",
        table1: { format: text, on: { "section-track": { number: "1.1.1.3.2.7", S: ["all"] } } },
        xml: {
          id: "CPE_OptionalFunctions",
          name: "ETCS optional functions",
          format: text,
          on: { "section-track": "1.1.1.3.2.7" },
        },
        crosswalk: { fit: "same", withdrawn: true },
      },
      {
        key: "etcsPacket44",
        name: "ETCS national packet 44 application implemented",
        xml: {
          id: "CPE_NatApplication",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.5", "point-track": "1.2.1.1.1.5" },
        },
        tsis: ["CCS"],
      },
      {
        key: "trainIntegrityRequired",
        name: "Train integrity confirmation from on-board (not from driver) necessary for line access",
        xml: {
          id: "CPE_IntegrityConfirmation",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.8", "point-track": "1.2.1.1.1.8" },
        },
        tsis: ["CCS"],
      },
      {
        key: "etcsSystemCompatibility",
        name: "ETCS system compatibility",
        xml: {
          id: "CPE_SystemCompatibility",
          format: coded(etcsSystemCompatibilities),
          on: { "section-track": "1.1.1.3.2.9", "point-track": "1.2.1.1.1.9" },
          aliases: ["CPE_SystemCompatiblity"],
          repeats: true,
        },
        tsis: ["CCS"],
      },
      {
        key: "etcsVersion",
        name: "ETCS M_version",
        xml: {
          id: "CPE_MVersion",
          format: coded(etcsMVersions),
          on: { "section-track": "1.1.1.3.2.10", "point-track": "1.2.1.1.1.10" },
        },
        tsis: ["CCS"],
      },
      {
        key: "safeConsistLength",
        name: "Safe consist length information from on-board necessary for access the line and SIL",
        xml: {
          id: "CPE_SafeConsistLength",
          format: coded(safeConsistLengthRequired),
          on: { "section-track": "1.1.1.3.2.11", "point-track": "1.2.1.1.1.11" },
        },
        tsis: ["CCS"],
      },
      {
        key: "canTransmitTCs",
        name: "Is the ETCS trackside engineered to transmit Track Conditions",
        xml: {
          id: "CPE_CanTransmitTCs",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.12", "point-track": "1.2.1.1.1.12" },
        },
        tsis: ["CCS"],
      },
      {
        key: "transmittedTCs",
        name: "Track conditions which can be transmitted",
        xml: {
          id: "CPE_TransmittedTCs",
          format: coded(transmittedTrackConditions),
          on: { "section-track": "1.1.1.3.2.12.1", "point-track": "1.2.1.1.1.12.1" },
        },
        tsis: ["CCS"],
      },
      {
        key: "lxProcedure",
        name: "ETCS trackside implements level crossing procedure or an equivalent solution",
        xml: {
          id: "CPE_LXProcedure",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.13", "point-track": "1.2.1.1.1.13" },
        },
        tsis: ["CCS"],
      },
      {
        key: "sspUsesCantDef",
        name: "Cant Deficiency used for the basic SSP",
        xml: {
          id: "CPE_SSPUsesCantDef",
          format: coded(cantDeficiencies),
          on: { "section-track": "1.1.1.3.2.14", "point-track": "1.2.1.1.1.14" },
        },
        tsis: ["CCS"],
      },
      {
        key: "otherCantDef",
        name: "Other Cant Deficiency train categories for which the ETCS trackside is configured to provide SSP",
        xml: {
          id: "CPE_OtherCantDef",
          format: coded(cantDeficiencies),
          on: { "section-track": "1.1.1.3.2.14.1", "point-track": "1.2.1.1.1.14.1" },
        },
        tsis: ["CCS"],
      },
      {
        key: "rbcRejectReasons",
        name: "Reasons for which an ETCS Radio Block Center can reject a train",
        xml: {
          id: "CPE_RBCRejectReasons",
          format: coded(etcsRbcRejectReasons),
          on: { "section-track": "1.1.1.3.2.15", "point-track": "1.2.1.1.1.15" },
        },
        tsis: ["CCS"],
      },
      {
        key: "dNvroll",
        name: "D_NVROLL",
        unit: "m",
        xml: {
          id: "CPE_DNVROLL",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.1", "point-track": "1.2.1.1.1.16.1" },
        },
        tsis: ["CCS"],
      },
      {
        key: "qNvemrrls",
        name: "Q_NVEMRRLS",
        xml: {
          id: "CPE_QNVEMRRLS",
          format: coded(ebReleaseQualifier),
          on: { "section-track": "1.1.1.3.2.16.2", "point-track": "1.2.1.1.1.16.2" },
        },
        tsis: ["CCS"],
      },
      {
        key: "vNvallowovtrp",
        name: "V_NVALLOWOVTRP",
        unit: "km/h",
        xml: {
          id: "CPE_VNVALLOWOVTRP",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.3", "point-track": "1.2.1.1.1.16.3" },
        },
        tsis: ["CCS"],
      },
      {
        key: "vNvsupovtrp",
        name: "V_NVSUPOVTRP",
        unit: "km/h",
        xml: {
          id: "CPE_VNVSUPOVTRP",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.4", "point-track": "1.2.1.1.1.16.4" },
        },
        tsis: ["CCS"],
      },
      {
        key: "dNvovtrp",
        name: "D_NVOVTRP",
        unit: "m",
        xml: {
          id: "CPE_DNVOVTRP",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.5", "point-track": "1.2.1.1.1.16.5" },
        },
        tsis: ["CCS"],
      },
      {
        key: "tNvovtrp",
        name: "T_NVOVTRP",
        unit: "s",
        xml: {
          id: "CPE_TNVOVTRP",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.6", "point-track": "1.2.1.1.1.16.6" },
        },
        tsis: ["CCS"],
      },
      {
        key: "dNvpotrp",
        name: "D_NVPOTRP",
        unit: "m",
        xml: {
          id: "CPE_DNVPOTRP",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.7", "point-track": "1.2.1.1.1.16.7" },
        },
        tsis: ["CCS"],
      },
      {
        key: "tNvcontact",
        name: "T_NVCONTACT",
        unit: "s",
        xml: {
          id: "CPE_TNVCONTACT",
          format: decimal,
          on: { "section-track": "1.1.1.3.2.16.8", "point-track": "1.2.1.1.1.16.8" },
        },
        tsis: ["CCS"],
      },
      {
        key: "mNvcontact",
        name: "M_NVCONTACT",
        xml: {
          id: "CPE_MNVCONTACT",
          format: coded(etcsReactionsNVContact),
          on: { "section-track": "1.1.1.3.2.16.9", "point-track": "1.2.1.1.1.16.9" },
        },
        tsis: ["CCS"],
      },
      {
        key: "mNvderun",
        name: "M_NVDERUN",
        xml: {
          id: "CPE_MNVDERUN",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.16.10", "point-track": "1.2.1.1.1.16.10" },
        },
        tsis: ["CCS"],
      },
      {
        key: "qNvdriveradhes",
        name: "Q_NVDRIVER_ADHES",
        xml: {
          id: "CPE_QNVDRIVERADHES",
          format: coded(adhesionFactorChangeQualifier),
          on: { "section-track": "1.1.1.3.2.16.11", "point-track": "1.2.1.1.1.16.11" },
        },
        tsis: ["CCS"],
      },
      {
        key: "qNvsbtsmperm",
        name: "Q_NVSBTSMPERM",
        xml: {
          id: "CPE_QNVSBTSMPERM",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.16.12", "point-track": "1.2.1.1.1.16.12" },
        },
        tsis: ["CCS"],
      },
      {
        key: "nvbrakemod",
        name: "National Values used for the brake model",
        xml: {
          id: "CPE_NVBRAKEMOD",
          format: text,
          on: { "section-track": "1.1.1.3.2.16.13", "point-track": "1.2.1.1.1.16.13" },
        },
        tsis: ["CCS"],
      },
      {
        key: "rbcId",
        name: "ID of ERTMS/ETCS Radio Block Center",
        xml: { id: "CPE_IDRBC", format: text, on: { "section-track": "1.1.1.3.2.17", "point-track": "1.2.1.1.1.17" } },
        tsis: ["CCS"],
      },
      {
        key: "rbcPhone",
        name: "Phone number of ERTMS/ETCS Radio Block Center",
        xml: {
          id: "CPE_PHONERBC",
          format: text,
          on: { "section-track": "1.1.1.3.2.17", "point-track": "1.2.1.1.1.17" },
          aliases: ["CPE_PhoneRBC"],
        },
        tsis: ["CCS"],
      },
      {
        key: "bigMetalMass",
        name: "Big Metal Mass",
        xml: {
          id: "CPE_BigMetalMass",
          format: yesNo,
          on: { "section-track": "1.1.1.3.2.18", "point-track": "1.2.1.1.1.18" },
        },
        tsis: ["CCS"],
      },
    ],
  },
  {
    heading: "classBProtection",
    subsystem: "control-command",
    parameters: [
      {
        key: "classBProtection",
        name: "Class B or other train protection systems installed",
        table1: {
          format: systemsOrNone(["LZB DE", "LZB Spain", "LZB AT", "TVM430", "PZB 90"]),
          on: { "section-track": { number: "1.1.1.3.5.1", O: ["all"] } },
        },
        xml: {
          id: "CPO_LegacyTrainProtection",
          name: "Train protection legacy system",
          format: coded(trainProtectionLegacySystems),
          on: { "section-track": "1.1.1.3.5.3", "point-track": "1.2.1.1.4.1" },
          repeats: true,
        },
        crosswalk: { fit: "converted", from: ["CPO_LegacyTrainProtection", "CPO_Installed"] },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "classBRequiredTogether",
        name: "More than one class B or other protection system needed on board",
        table1: { format: systemsOrNone(["KVB"]), on: { "section-track": { number: "1.1.1.3.5.2", O: ["all"] } } },
        crosswalk: { fit: "approximate", from: ["CPO_MultipleRequired"], withdrawn: true },
      },
      {
        key: "classBInstalled",
        name: "Existence of other train protection, control and warning systems installed",
        xml: { id: "CPO_Installed", format: yesNo, on: { "section-track": "1.1.1.3.5.1" } },
      },
      {
        key: "classBSeveralRequired",
        name: "Need for more than one train protection, control and warning system required on board",
        xml: { id: "CPO_MultipleRequired", format: yesNo, on: { "section-track": "1.1.1.3.5.2" } },
      },
    ],
  },
  {
    heading: "transitions",
    subsystem: "control-command",
    parameters: [
      {
        key: "switchProtectControlWarn",
        name: "Switch-over between protection systems exists",
        table1: { format: yesWithLink, on: { "section-track": { number: "1.1.1.3.7.1", S: ["existing"] } } },
        xml: {
          id: "CTS_SwitchProtectControlWarn",
          name: "Existence of switch over between different protection, control and warning systems while running",
          format: yesNo,
          on: { "section-track": "1.1.1.3.8.1", "point-track": "1.2.1.1.7.1" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "switchRadioSystem",
        name: "Switch-over between radio systems exists",
        table1: { format: yesWithLink, on: { "section-track": { number: "1.1.1.3.7.2", S: ["existing"] } } },
        xml: {
          id: "CTS_SwitchRadioSystem",
          name: "Existence of switch over between different radio systems",
          format: yesNo,
          on: { "section-track": "1.1.1.3.8.2", "point-track": "1.2.1.1.7.2" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "switchProtectConditions",
        name: "Special conditions to switch over between different class B train protection, control and warning systems",
        xml: {
          id: "CTS_SwitchProtectConditions",
          format: text,
          on: { "section-track": "1.1.1.3.8.1.1", "point-track": "1.2.1.1.7.1.1" },
        },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "switchRadioConditions",
        name: "Special instructions to switch over between different radio systems",
        xml: {
          id: "CTS_SwitchRadioConditions",
          format: text,
          on: { "section-track": "1.1.1.3.8.2.1", "point-track": "1.2.1.1.7.2.1" },
        },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "switchProtectAb",
        name: "Special technical conditions required to switch over between ERTMS/ETCS and Class B systems",
        xml: {
          id: "CTS_SwitchProtectAB",
          format: text,
          on: { "section-track": "1.1.1.3.8.3", "point-track": "1.2.1.1.7.3" },
        },
        tsis: ["CCS", "OPE"],
      },
    ],
  },
  {
    heading: "degradedSituations",
    subsystem: "control-command",
    parameters: [
      {
        key: "degradedEtcsLevel",
        name: "ETCS level for degraded situation",
        table1: {
          format: oneOf(["none", "1", "2", "3"]),
          on: { "section-track": { number: "1.1.1.3.10.1", O: ["all"] } },
        },
        xml: {
          id: "CLD_ETCSSituation",
          format: coded(etcsSituations),
          on: { "section-track": "1.1.1.3.10.1", "point-track": "1.2.1.1.9.1" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "degradedClassBProtection",
        name: "Class B protection systems for degraded situation",
        table1: {
          format: systemsOrNone(["LZB DE", "LZB Spain", "LZB AT", "TVM430", "PZB 90"]),
          on: { "section-track": { number: "1.1.1.3.10.2", O: ["all"] } },
        },
        xml: {
          id: "CLD_OtherProtectControlWarn",
          name: "Other train protection, control and warning systems for degraded situation",
          format: { kind: "list", list: otherProtectionControlWarnings, orYesNo: true },
          on: { "section-track": "1.1.1.3.10.2", "point-track": "1.2.1.1.9.2" },
        },
        crosswalk: { fit: "converted" },
        tsis: ["CCS", "OPE"],
      },
    ],
  },
  {
    heading: "braking",
    subsystem: "control-command",
    parameters: [
      {
        key: "minBrakingPerformance",
        name: "Minimum braking performance required",
        table1: { format: yesWithLink, on: { "section-track": { number: "1.1.1.3.11.1", S: ["all"] } } },
        crosswalk: { fit: "approximate", from: ["CBP_MaxBrakeDist", "CBP_BrakePerfDocRef"] },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "maxBrakeDist",
        name: "Maximum braking distance requested",
        unit: "m",
        xml: { id: "CBP_MaxBrakeDist", format: decimal, on: { "section-track": "1.1.1.3.11.1" } },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "addInfoAvailable",
        name: "Availability by the IM of additional information",
        xml: { id: "CBP_AddInfoAvailable", format: yesNo, on: { "section-track": "1.1.1.3.11.2" } },
        tsis: ["OPE"],
      },
      {
        key: "brakePerfDocRef",
        name: "Documents available by the IM relating to braking performance",
        xml: { id: "CBP_BrakePerfDocRef", format: text, on: { "section-track": "1.1.1.3.11.3" }, repeats: true },
        tsis: ["OPE"],
      },
    ],
  },
  {
    heading: "otherControlCommand",
    subsystem: "control-command",
    parameters: [
      {
        key: "tilting",
        name: "Tilting supported",
        table1: { format: yesWithLink, on: { "section-track": { number: "1.1.1.3.12.1", S: ["all"] } } },
        xml: {
          id: "COP_Tilting",
          name: "Indication whether tilting functions are supported by ETCS",
          format: yesNo,
          on: { "section-track": "1.1.1.3.12.1" },
        },
        crosswalk: { fit: "converted", withdrawn: true },
      },
    ],
  },
  {
    heading: "ato",
    subsystem: "control-command",
    parameters: [
      {
        key: "atoGrade",
        name: "ATO Grade of Automation",
        xml: {
          id: "ATO_GradeAutomation",
          format: coded(atoGradesAutomation),
          on: { "section-track": "1.1.1.3.13.1", "point-track": "1.2.1.1.10.1" },
        },
        tsis: ["CCS", "OPE"],
      },
      {
        key: "atoVersion",
        name: "ATO System version",
        xml: {
          id: "ATO_SysVer",
          format: coded(atoSystemVersions),
          on: { "section-track": "1.1.1.3.13.2", "point-track": "1.2.1.1.10.2" },
        },
        tsis: ["CCS"],
      },
      {
        key: "atoCommunication",
        name: "ATO communication system",
        xml: {
          id: "ATO_CommSystem",
          format: coded(atoCommSystem),
          on: { "section-track": "1.1.1.3.13.3", "point-track": "1.2.1.1.10.3" },
        },
        tsis: ["CCS"],
      },
    ],
  },
  {
    heading: "signals",
    subsystem: "control-command",
    parameters: [
      {
        key: "signalName",
        name: "Name of signal",
        xml: { id: "SIG_Name", format: text, on: { "section-track": "1.1.1.3.14.1", "point-track": "1.2.1.0.8.1" } },
        tsis: ["OPE"],
      },
      {
        key: "signalType",
        name: "Type of signal",
        xml: { id: "SIG_Type", format: text, on: { "section-track": "1.1.1.3.14.2", "point-track": "1.2.1.0.8.2" } },
        tsis: ["OPE"],
      },
      {
        key: "signalOrientation",
        name: "Signal orientation",
        xml: {
          id: "SIG_LocDir",
          format: coded(trackRunningDirections),
          on: { "section-track": "1.1.1.3.14.3", "point-track": "1.2.1.0.8.3" },
        },
        tsis: ["OPE"],
      },
      {
        key: "dangerPointDistance",
        name: "Relative distance of the danger point",
        unit: "m",
        xml: {
          id: "SIG_RelDistDP",
          format: decimal,
          on: { "section-track": "1.1.1.3.14.4", "point-track": "1.2.1.0.8.4" },
        },
        tsis: ["OPE"],
      },
    ],
  },
] as const satisfies readonly Group[];
