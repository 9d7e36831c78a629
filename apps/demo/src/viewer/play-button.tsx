import type { JSX } from "preact";
import { useState } from "preact/hooks";

/** Whether an animation runs, and the button that changes it. It starts paused if the user asks for reduced motion. */
export function usePlayButton(): [isPlaying: boolean, button: JSX.Element] {
  const [isPlaying, setPlaying] = useState(() => !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const button = (
    <button type="button" onClick={() => setPlaying(!isPlaying)}>
      {isPlaying ? "Pause" : "Play"}
    </button>
  );
  return [isPlaying, button];
}
