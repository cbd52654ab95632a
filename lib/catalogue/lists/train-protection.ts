import { codeList } from "../code-list";

export const adhesionFactorChangeQualifier = codeList("AdhesionFactorChangeQualifier", "adhf-qualifier", [
  ["0", "Not allowed"],
  ["1", "Allowed"],
]);

export const cantDeficiencies = codeList("CantDeficiencies", "cant-deficiencies", [
  ["80", "80"],
  ["100", "100"],
  ["130", "130"],
  ["150", "150"],
  ["165", "165"],
  ["180", "180"],
  ["210", "210"],
  ["225", "225"],
  ["245", "245"],
  ["275", "275"],
  ["300", "300"],
  ["undefined", "Undefined"],
]);

export const ebReleaseQualifier = codeList("EBReleaseQualifier", "ebr-qualifier", [
  ["0", "Revoke emergency brake command at standstill"],
  ["1", "Revoke emergency brake command when permitted speed supervision limit is no longer exceeded"],
]);

export const etcsBaselines = codeList("ETCSBaselines", "etcs-baselines/rinf", [
  ["10", "prebaseline 2"],
  ["20", "baseline 2", "2.3.0d"],
  ["30", "baseline 3"],
  ["40", "baseline 3 maintenance release 1"],
  ["50", "baseline 3 release 2"],
  ["60", "baseline 4 release 1"],
]);

export const etcsInfills = codeList("ETCSInfills", "etcs-infills/rinf", [
  ["10", "None", "none"],
  ["20", "Euroloop", "loop"],
  ["30", "Radio infill", "GSM-R"],
  ["40", "Euroloop & Radio", "loop and GSM-R"],
]);

export const etcsLevels = codeList("ETCSLevels", "etcs-levels", [
  ["10", "N", "none"],
  ["20", "1", "1"],
  ["30", "2", "2"],
  ["40", "3", "3"],
  ["50", "0"],
  ["60", "NTC"],
  ["70", "ETCS under construction"],
]);

export const etcsMVersions = codeList("ETCSMVersions", "etcs-m-versions", [
  ["10", "1.0"],
  ["11", "1.1"],
  ["20", "2.0"],
  ["21", "2.1"],
  ["22", "2.2"],
  ["23", "2.3"],
]);

export const etcsRbcRejectReasons = codeList("ETCSRBCRejectReasons", "etcs-rbc-reject-reasons", [
  ["00", "N/A - no usage of Message 40 (Train rejected)"],
  ["01", "Invalid ETCS-key"],
  ["02", "Non-matching ETCS-ID"],
  ["03", "Incompatible baseline"],
]);

export const etcsReactionsNVContact = codeList("ETCSReactionsNVContact", "etcs-reactions-contact", [
  ["00", "Train Trip"],
  ["01", "Apply Service Brake"],
  ["10", "No reaction"],
  ["11", "Reserved spare"],
]);

export const safeConsistLengthRequired = codeList("SafeConsistLengthRequired", "safe-consist-length/rinf", [
  ["00", "N"],
  ["02", "Y+2"],
  ["04", "Y+4"],
]);

export const transmittedTrackConditions = codeList("TransmittedTrackConditions", "transmitted-tcs", [
  ["5-8-12-a", "5.8.12 a"],
  ["5-8-12-b", "5.8.12 b"],
  ["5-8-12-c", "5.8.12 c"],
  ["5-8-12-d", "5.8.12 d"],
  ["5-8-12-e", "5.8.12 e"],
  ["5-8-12-f", "5.8.12 f"],
  ["5-8-12-h", "5.8.12 h"],
  ["5-8-12-i", "5.8.12 i"],
  ["bigMetalMasses", "big Metal Masses"],
  ["switchOffEddyCurrentBrakeForEmergencyBrake", "switch Off Eddy Current Brake For Emergency Brake"],
  ["switchOffEddyCurrentBrakeForServiceBrake", "switch Off Eddy Current Brake For Service Brake"],
  ["switchOffMagneticShoeBrake", "switch Off Magnetic Shoe Brake"],
  ["switchOffRegenerativeBrake", "switch Off Regenerative Brake"],
]);

export const trainProtectionLegacySystems = codeList(
  "TrainProtectionLegacySystems",
  "train-protection-legacy-systems/rinf",
  [
    ["01", "ALSN", "other"],
    ["02", "ASFA", "other"],
    ["04", "ATB First generation", "other"],
    ["05", "ATB new generation", "other"],
    ["07", "ATC v2", "other"],
    ["09", "ATC vR", "other"],
    ["10", "ATP", "other"],
    ["11", "ATP-VR/RHK", "other"],
    ["12", "BACC", "other"],
    ["13", "CAWS", "other"],
    ["14", "Chiltern-ATP", "other"],
    ["15", "Crocodile", "other"],
    ["16", "DAAT", "other"],
    ["17", "EBICAB 700 BU", "other"],
    ["18", "EBICAB 700 PT", "other"],
    ["19", "EBICAB 900 ES", "other"],
    ["21", "EuroSIGNUM", "other"],
    ["23", "EuroZUB", "other"],
    ["25", "EVM", "other"],
    ["26", "GNT (Geschwindigkeitsüberwachung für NeiTech-Züge)", "other"],
    ["27", "GW ATP", "other"],
    ["28", "INDUSI I60", "other"],
    ["29", "KCVB", "other"],
    ["30", "KCVP", "other"],
    ["31", "KVB", "other"],
    ["32", "KVBP", "other"],
    ["33", "LS", "other"],
    ["34", "LZB (LZB L72, LZB L72 CE I and LZB L72 CE II)"],
    ["35", "LZB ES", "LZB Spain"],
    ["36", "Mechanical Trainstops", "other"],
    ["37", "MEMOR II+", "other"],
    ["38", "NEXTEO", "other"],
    ["39", "PKP radio system with Radiostop function", "other"],
    ["40", "PZB 90", "PZB 90"],
    ["41", "RETB", "other"],
    ["42", "RSDD/SCMT", "other"],
    ["43", "SHP", "other"],
    ["44", "SSC", "other"],
    ["45", "TBL 1", "other"],
    ["46", "TBL 2", "other"],
    ["47", "TBL1+", "other"],
    ["48", "TPWS/AWS", "other"],
    ["49", "TVM 300", "other"],
    ["50", "TVM 430", "TVM430"],
    ["51", "ZUB 123", "other"],
    ["100", "none"],
  ],
);

export const etcsSituations = codeList("ETCSSituations", "etcs-situation", [
  ["10", "none", "none"],
  ["11", "0"],
  ["20", "1", "1"],
  ["30", "2", "2"],
  ["40", "3", "3"],
  ["50", "NTC"],
]);

export const otherProtectionControlWarnings = codeList(
  "OtherProtectionControlWarnings",
  "other-protection-control-warning/rinf",
  [
    ["01", "ALSN", "other"],
    ["02", "ASFA", "other"],
    ["04", "ATB First generation", "other"],
    ["05", "ATB new generation", "other"],
    ["07", "ATC v2", "other"],
    ["09", "ATC vR", "other"],
    ["10", "ATP", "other"],
    ["11", "ATP-VR/RHK", "other"],
    ["12", "BACC", "other"],
    ["13", "CAWS", "other"],
    ["14", "Chiltern-ATP", "other"],
    ["15", "Crocodile", "other"],
    ["16", "DAAT", "other"],
    ["17", "EBICAB 700 BU", "other"],
    ["18", "EBICAB 700 PT (CONVEL)", "other"],
    ["19", "EBICAB 900 ES", "other"],
    ["21", "EuroSIGNUM", "other"],
    ["23", "EuroZUB", "other"],
    ["25", "EVM", "other"],
    ["26", "GNT (Geschwindigkeitsüberwachung für NeiTech-Züge)", "other"],
    ["27", "GW ATP", "other"],
    ["28", "INDUSI I60", "other"],
    ["29", "KCVB", "other"],
    ["30", "KCVP", "other"],
    ["31", "KVB", "other"],
    ["32", "KVBP", "other"],
    ["33", "LS", "other"],
    ["34", "LZB (LZB L72, LZB L72 CE I and LZB L72 CE II)"],
    ["35", "LZB ES", "LZB Spain"],
    ["36", "Mechanical Trainstops", "other"],
    ["37", "MEMOR II+", "other"],
    ["38", "NEXTEO", "other"],
    ["39", "PKP radio system with Radiostop function", "other"],
    ["40", "PZB 90", "PZB 90"],
    ["41", "RETB", "other"],
    ["42", "RSDD/SCMT", "other"],
    ["43", "SHP", "other"],
    ["44", "SSC", "other"],
    ["45", "TBL 1", "other"],
    ["46", "TBL 2", "other"],
    ["47", "TBL1+", "other"],
    ["48", "TPWS/AWS", "other"],
    ["49", "TVM 300", "other"],
    ["50", "TVM 430", "TVM430"],
    ["51", "ZUB 123", "other"],
    ["100", "None"],
  ],
);

export const atoCommSystem = codeList("ATOCommSystem", "ato-commsys", [
  ["gsmr", "gsmr"],
  ["public", "public"],
]);

export const atoGradesAutomation = codeList("ATOGradesAutomation", "ato-grades-automation", [
  ["0", "0"],
  ["1", "1"],
  ["2", "2"],
  ["3", "3"],
  ["4", "4"],
  ["unknown", "Unknown"],
]);

export const atoSystemVersions = codeList("ATOSystemVersions", "ato-s-versions", [
  ["0", "Non-harmonised"],
  ["1", "1.0"],
]);
