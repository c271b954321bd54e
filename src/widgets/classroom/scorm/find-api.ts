import type { ScormApi } from "../../../learning/classroom/scorm/lms.ts";

function apiOf(frame: Window): ScormApi | undefined {
  try {
    return (frame as Window & { API?: ScormApi }).API;
  } catch {
    // A frame from another origin may stand between the package and its LMS.
    return undefined;
  }
}

function apiAbove(frame: Window | null): ScormApi | undefined {
  if (!frame) return undefined;
  return apiOf(frame) ?? (frame.parent === frame ? undefined : apiAbove(frame.parent));
}

/** The standard puts it in a frame around the package, or around the window that opened it. */
export function findApi(): ScormApi | undefined {
  return apiAbove(window) ?? apiAbove(window.top?.opener as Window | null);
}
