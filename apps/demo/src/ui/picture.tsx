import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../work/protocol";
import { useDimming } from "./lasting";
import { Pending } from "./status";

const WIDTHS = { least: 340, most: 900 };

interface Props {
  /** Gives SVG text from the report package, which escapes users' text. Absent until the data is there. */
  draw?: (width: number) => string;
  /** What the picture depends on, besides its width. */
  inputs: unknown[];
  error?: string;
  isStale?: boolean;
  /** Called with the `data-index` of a point that is clicked. */
  onPick?: (index: number) => void;
}

/** Close points overlap, so the one on top need not be the nearest. */
function pointUnder({ clientX, clientY }: MouseEvent): Element | undefined {
  const distance = (point: Element): number => {
    const { x, y, width, height } = point.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  };
  const points = document.elementsFromPoint(clientX, clientY).filter((element) => element.matches("[data-index]"));
  return points.sort((a, b) => distance(a) - distance(b))[0];
}

/** A chart or a drawing, made for the width that it has. */
export function Picture({ draw, inputs, error, isStale, onPick }: Props): JSX.Element {
  const dimming = useDimming(!isStale);
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([{ contentRect }]) =>
      setWidth(Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, contentRect.width)))),
    );
    watcher.observe(frame.current as HTMLElement);
    return () => watcher.disconnect();
  }, []);
  const { svg = "", problem } = useMemo(() => {
    try {
      return error ? { problem: error } : { svg: width > 0 ? draw?.(width) : undefined };
    } catch (thrown) {
      return { problem: messageOf(thrown) };
    }
  }, [width, error, Boolean(draw), ...inputs]);
  useLayoutEffect(() => {
    (canvas.current as HTMLElement).innerHTML = svg;
  }, [svg]);
  // Each chart that can be clicked has a table beside it that does the same by keyboard.
  useLayoutEffect(() => {
    (canvas.current as HTMLElement).onclick = (click) => {
      const index = pointUnder(click)?.getAttribute("data-index");
      if (index) onPick?.(Number(index));
    };
  });

  return (
    <div ref={frame} class="picture" {...dimming}>
      <div ref={canvas} />
      {!svg && <Pending error={problem} />}
    </div>
  );
}
