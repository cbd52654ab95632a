import type { ReactNode } from "react";
import { CircleMarker } from "react-leaflet";
import { positionAt, useCursor, type Course } from "./course";
import { BASE } from "./looks";
import { latLngOf } from "./overlays";

const RING = { color: BASE.ink, weight: 3, fillColor: "#fff", fillOpacity: 1 };

export function CourseMark({ course }: { readonly course: Course }): ReactNode {
  const metres = useCursor(course.cursor);
  const position = metres === null ? undefined : positionAt(course, metres);
  return (
    position && (
      <CircleMarker
        className="course-mark"
        center={latLngOf(position)}
        radius={7}
        pathOptions={RING}
        interactive={false}
      />
    )
  );
}
