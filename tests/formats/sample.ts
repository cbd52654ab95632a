/** An invented network with every element of the schema, and some untidy spellings. */
export const SAMPLE = `<?xml version="1.0" encoding="UTF-8"?>
<RINFData>
  <MemberStateCode Code="AT" Version="2.50"/>
  <SectionOfLine ValidityDateStart="2020-01-01+01:00" ValidityDateEnd="2029-12-31">
    <SOLIMCode Value="0081"/>
    <SOLLineIdentification Value="L 1"/>
    <SOLOPStart Value="ATMuehl  "/>
    <SOLOPEnd Value="ATSee"/>
    <SOLLength Value="012.340"/>
    <SOLNature Value="10" OptionalValue="Regular SoL"/>
    <SOLTrack ValidityDateEnd="2024-02-29">
      <SOLTrackIdentification Value="1"/>
      <SOLTrackDirection Value="30" OptionalValue=""/>
      <SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="120">
        <LocationPoint Kilometer="3.50" Value="80" Latitude="47.10" Longitude="+13.2"/>
        <LocationPoint Kilometer="4" Value="120"/>
      </SOLTrackParameter>
      <SOLTrackParameter ID="ECS_SystemType " IsApplicable="Y " Value="10" OptionalValue="OCL" Set=""/>
      <SOLTrackParameter ID="ITP_NomGauge" IsApplicable="NYA" Value=""/>
      <SOLTrackParameter ID="ITP_NomGauge" IsApplicable="NYA"/>
      <SOLTunnel ValidityDateStart="2021-06-01">
        <SOLTunnelIMCode Value="0081"/>
        <SOLTunnelIdentification Value="Höhenzug"/>
        <SOLTunnelStart Latitude="47.1" Longitude="13.20" Kilometer="3"/>
        <SOLTunnelEnd Latitude="47.10" Longitude="13.2" Kilometer="-0.0"/>
        <SOLTunnelParameter ID="ITU_Length" IsApplicable="Y" Value="900"/>
      </SOLTunnel>
    </SOLTrack>
  </SectionOfLine>
  <OperationalPoint>
    <OPName Value="Mühl &amp; &quot;Au&quot; &lt;Süd&gt;"/>
    <UniqueOPID Value="ATMuehl  "/>
    <OPTafTapCode IsApplicable="Y" Value="AT00001"/>
    <OPTafTapCode IsApplicable="Y" Value="AT00002"/>
    <OPType Value="10 " OptionalValue="station"/>
    <OPTypeGaugeChangeover IsApplicable="N"/>
    <OPGeographicLocation Longitude="+13.1000000" Latitude="47.05"/>
    <OPRailwayLocation Kilometer="0" NationalIdentNum="L 1"/>
    <OPRailwayLocation Kilometer="000.000" NationalIdentNum=" L 2"/>
    <OPTrack>
      <OPTrackIMCode Value="0081"/>
      <OPTrackParameter ID="ITP_NomGauge" IsApplicable="Y" Value="30"/>
      <OPTrackTunnel>
        <OPTrackTunnelIMCode Value="0081"/>
        <OPTrackTunnelIdentification Value="T1"/>
        <OPTrackTunnelParameter ID="ITU_Length" IsApplicable="Y" Value="120"/>
      </OPTrackTunnel>
      <OPTrackPlatform>
        <OPTrackPlatformIMCode Value="0081"/>
        <OPTrackPlatformIdentification Value="P1"/>
        <OPTrackPlatformParameter ID="IPL_Length" IsApplicable="Y" Value="210"/>
      </OPTrackPlatform>
    </OPTrack>
    <OPTrack>
      <OPTrackIMCode Value="0081"/>
      <OPTrackIdentification Value=""/>
      <OPTrackParameter ID="ITP_NomGauge" IsApplicable="Y" Value="30"/>
    </OPTrack>
    <OPSiding>
      <OPSidingIMCode Value="0081"/>
      <OPSidingIdentification Value="S1"/>
      <OPSidingParameter ID="IPP_Length" IsApplicable="Y" Value="400"/>
      <OPSidingTunnel>
        <OPSidingTunnelIMCode Value="0081"/>
        <OPSidingTunnelIdentification Value="T2"/>
        <OPSidingTunnelParameter ID="ITU_Length" IsApplicable="Y" Value="60"/>
      </OPSidingTunnel>
    </OPSiding>
    <OPRules>
      <OPRulesParameter ID="RUL_LocalRulesOrRestrictionsDocRef" IsApplicable="Y" Value="a&#9;b&#13;&#10;c > d"/>
    </OPRules>
  </OperationalPoint>
  <OperationalPoint ValidityDateEnd="2024-12-31">
    <OPName Value="Am See"/>
    <UniqueOPID Value="ATSee"/>
    <OPTafTapCode IsApplicable="NYA"/>
    <OPType Value="10"/>
    <OPGeographicLocation Longitude="13.3" Latitude="47.15"/>
    <OPRailwayLocation Kilometer="12.34" NationalIdentNum="L 1"/>
  </OperationalPoint>
  <OperationalPoint ValidityDateStart="2025-01-01">
    <OPName Value="Seebad"/>
    <UniqueOPID Value="ATSee"/>
    <OPTafTapCode IsApplicable="NYA"/>
    <OPType Value="10"/>
    <OPGeographicLocation Longitude="13.3" Latitude="47.15"/>
    <OPRailwayLocation Kilometer="12.34" NationalIdentNum="L 1"/>
  </OperationalPoint>
</RINFData>
`;

/** The line of the sample on which a text first stands. */
export function lineOf(text) {
  if (!SAMPLE.includes(text)) throw new Error(`The sample lacks ${text}`);
  return SAMPLE.slice(0, SAMPLE.indexOf(text)).split("\n").length;
}

export const rinf = (...lines) => ["<RINFData>", ...lines, "</RINFData>"].join("\n");

export const state = (code) => `<MemberStateCode Code="${code}" Version="1"/>`;

export const point = (id, name = id) =>
  `<OperationalPoint><OPName Value="${name}"/><UniqueOPID Value="${id}"/><OPTafTapCode IsApplicable="NYA"/>` +
  `<OPType Value="10"/><OPGeographicLocation Longitude="5" Latitude="51"/>` +
  `<OPRailwayLocation Kilometer="0" NationalIdentNum="L"/></OperationalPoint>`;

export const section = (start, end, manager = "0001") =>
  `<SectionOfLine><SOLIMCode Value="${manager}"/><SOLLineIdentification Value="L"/><SOLOPStart Value="${start}"/>` +
  `<SOLOPEnd Value="${end}"/><SOLLength Value="1"/><SOLNature Value="10"/><SOLTrack>` +
  `<SOLTrackIdentification Value="1"/><SOLTrackDirection Value="30"/>` +
  `<SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="80"/></SOLTrack></SectionOfLine>`;
