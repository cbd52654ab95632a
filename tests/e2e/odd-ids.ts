export const ODD_IDS = ["AT Süd/1", "AT100%", "AT%2F", "AT<b>&x", "AT?a#b+c", "AT.x.png", "..", "AT\\y"];
export const ODD_LINE = "7/8 %41 <i>";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const point = (id, index, validity = "") => `
  <OperationalPoint ${validity}>
    <OPName Value="${escaped(`<em>Halt ${index}</em>`)}"/>
    <UniqueOPID Value="${escaped(id)} "/>
    <OPTafTapCode IsApplicable="NYA"/>
    <OPType Value="10"/>
    <OPGeographicLocation Latitude="47.${index}" Longitude="14"/>
    <OPRailwayLocation Kilometer="${index * 12}" NationalIdentNum="${escaped(ODD_LINE)}"/>
  </OperationalPoint>`;

const section = (start, end) => `
  <SectionOfLine>
    <SOLIMCode Value="0081"/>
    <SOLLineIdentification Value="${escaped(ODD_LINE)}"/>
    <SOLOPStart Value="${escaped(start)}"/>
    <SOLOPEnd Value="${escaped(end)}"/>
    <SOLLength Value="12"/>
    <SOLNature Value="10"/>
    <SOLTrack>
      <SOLTrackIdentification Value="1"/>
      <SOLTrackDirection Value="30"/>
      <SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="120"/>
      <SOLTrackParameter ID="ILL_GradProfile" IsApplicable="Y" Value="-1.5(6)"/>
      <SOLTrackParameter ID="ILL_GradProfile" IsApplicable="Y" Value="+4(0)"/>
    </SOLTrack>
  </SectionOfLine>`;

/** One line through points whose ids are hard on a URL, and a point that closed in 2020. */
export const ODD_FILE = `<RINFData>
  <MemberStateCode Code="AT" Version="1"/>
  ${ODD_IDS.map((id, index) => point(id, index)).join("")}
  ${point("ATCLOSED", 9, 'ValidityDateEnd="2020-12-31"')}
  ${ODD_IDS.slice(1)
    .map((id, index) => section(ODD_IDS[index], id))
    .join("")}
</RINFData>`;
