import type { ReactNode } from "react";
import { isWorking, leadingIndex, type Vehicle } from "@/lib/compatibility/vehicles/vehicle";

const [WIDTH, MOST_OF_A_TYPE] = [50, 3];

const isAbridged = ({ count = 1 }: Vehicle): boolean => count > MOST_OF_A_TYPE;

function Car({ vehicle, leads }: { readonly vehicle: Vehicle; readonly leads: boolean }): ReactNode {
  const working = isWorking(vehicle);
  const isWagon = !working && !vehicle.passengers && !vehicle.energySystems?.length;
  return (
    <g stroke="currentColor" strokeWidth={1.2} strokeLinejoin="round">
      {working && Boolean(vehicle.energySystems?.length) && <path d="M30 8l-5-3 6-3m-4 0h8" fill="none" />}
      <path
        d={isWagon ? "M1 12h46v11H1z" : `M1 23v-8l${leads ? "7-7" : "0-7"}H47v15z`}
        fill={working ? "currentColor" : "white"}
      />
      {!isWagon && (
        <path
          d={vehicle.passengers ? "M10 13h34" : "M9 13h5"}
          stroke={working ? "white" : "currentColor"}
          strokeWidth={4}
          strokeDasharray="5 2"
        />
      )}
      {[7, 13, 35, 41].map((x) => (
        <circle key={x} cx={x} cy={25.5} r={2} fill="white" />
      ))}
    </g>
  );
}

/** The train from the side. Working units are filled. It shows nothing that the list beside it does not say. */
export function TrainDrawing({
  vehicles,
  chosen,
}: {
  readonly vehicles: readonly Vehicle[];
  readonly chosen?: number | null;
}): ReactNode {
  const cars = vehicles.flatMap((vehicle, index) =>
    Array.from({ length: isAbridged(vehicle) ? 1 : (vehicle.count ?? 1) }, (_, copy) => ({ vehicle, index, copy })),
  );
  const width = cars.length * WIDTH;
  return (
    <svg aria-hidden viewBox={`0 0 ${width} 30`} width={width * 1.2} className="max-w-full text-muted">
      {cars.map(({ vehicle, index, copy }, place) => (
        <g
          key={place}
          transform={`translate(${place * WIDTH})`}
          className={index === chosen ? "text-accent" : undefined}
        >
          <Car vehicle={vehicle} leads={copy === 0 && index === leadingIndex(vehicles)} />
          {isAbridged(vehicle) && (
            <text x={2} y={7} fontSize={9} fill="currentColor">
              {vehicle.count} ×
            </text>
          )}
        </g>
      ))}
      <path d={`M0 28.5h${width}`} className="stroke-edge" />
    </svg>
  );
}
