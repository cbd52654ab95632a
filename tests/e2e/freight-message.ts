/** A freight message as a sender's system might write it: Kijfhoek to Venlo, with a change of locomotive in Eindhoven. */

const end = (element, code, clock) => `
      <${element}>
        <CountryCodeISO>NL</CountryCodeISO>
        <LocationPrimaryCode>${code}</LocationPrimaryCode>
        <BookedLocationDateTime>2024-01-25T${clock}:00+01:00</BookedLocationDateTime>
      </${element}>`;

const wagon = (position) => `
    <WagonData>
      <WagonNumberFreight>31844950${String(position).padStart(3, "0")}0</WagonNumberFreight>
      <WagonTrainPosition>${position}</WagonTrainPosition>
      <WagonOperationalData>
        <BrakeType>1</BrakeType>
        <BrakeWeight>58</BrakeWeight>
        <WagonMaxSpeed>100</WagonMaxSpeed>
        <TotalLoadWeight>58000</TotalLoadWeight>
      </WagonOperationalData>
      <WagonTechData>
        <LengthOverBuffers>2000</LengthOverBuffers>
        <WagonNumberOfAxles>4</WagonNumberOfAxles>
        <WagonWeightEmpty>20000</WagonWeightEmpty>
      </WagonTechData>
    </WagonData>`;

const section = (company, { from, to, series, wagons }) => `
  <TrainCompositionJourneySection>
    <JourneySection>${end("JourneySectionOrigin", ...from)}${end("JourneySectionDestination", ...to)}
      <ResponsibilityActualSection>
        <ResponsibleRU>${company}</ResponsibleRU>
        <ResponsibleIM>0084</ResponsibleIM>
      </ResponsibilityActualSection>
    </JourneySection>
    <TrainRunningData>
      <TrainRunningTechData>
        <TrainType>2</TrainType>
        <TrainWeight>${88 + 78 * wagons}</TrainWeight>
        <TrainLength>0${19 + 20 * wagons}</TrainLength>
        <TrainCC_System>03</TrainCC_System>
        <TrainCC_System>44</TrainCC_System>
        <TrainRadioSystem>1</TrainRadioSystem>
        <TrainMaxSpeed>100</TrainMaxSpeed>
        <BrakeType>1</BrakeType>
        <BrakingRatio>74</BrakingRatio>
        <NumberOfVehicles>${wagons + 1}</NumberOfVehicles>
      </TrainRunningTechData>
    </TrainRunningData>
    <LocoIdent>
      <TractionType>11</TractionType>
      <LocoTypeNumber>
        <TypeCode1>9</TypeCode1>
        <TypeCode2>1</TypeCode2>
        <CountryCode>80</CountryCode>
        <SeriesNumber>${series}</SeriesNumber>
        <SerialNumber>001</SerialNumber>
      </LocoTypeNumber>
      <TractionMode>11</TractionMode>
    </LocoIdent>
    <LivestockOrPeopleIndicator>0</LivestockOrPeopleIndicator>${Array.from({ length: wagons }, (_, at) => wagon(at + 1)).join("")}
  </TrainCompositionJourneySection>`;

const SECTIONS = [
  { from: ["541", "08:10"], to: ["206", "09:40"], series: "0911", wagons: 12 },
  { from: ["206", "10:15"], to: ["644", "11:00"], series: "0912", wagons: 10 },
];

export const freightMessageOf = (company) => `<?xml version="1.0" encoding="UTF-8"?>
<TrainCompositionMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.4">
  <MessageHeader>
    <MessageReference>
      <MessageType>3003</MessageType>
      <MessageTypeVersion>3.4.1.0</MessageTypeVersion>
      <MessageIdentifier>47705-1</MessageIdentifier>
      <MessageDateTime>2024-01-25T07:30:00+01:00</MessageDateTime>
    </MessageReference>
    <Sender>${company}</Sender>
    <Recipient>0084</Recipient>
  </MessageHeader>
  <MessageStatus>1</MessageStatus>
  <OperationalTrainNumberIdentifier>
    <OperationalTrainNumber>047705</OperationalTrainNumber>
    <ScheduledTimeAtHandover>2024-01-25T08:10:00+01:00</ScheduledTimeAtHandover>
    <ScheduledDateTimeAtTransfer>2024-01-25T11:00:00+01:00</ScheduledDateTimeAtTransfer>
  </OperationalTrainNumberIdentifier>${SECTIONS.map((one) => section(company, one)).join("")}
</TrainCompositionMessage>
`;
