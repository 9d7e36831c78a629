import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

export interface MenuItem {
  label: string;
  detail?: string;
  run: () => void;
}

/** A button that opens a list of actions. Escape, or a click or a Tab elsewhere, closes it. */
export function Menu({
  label,
  items,
  disabled,
}: {
  label: string;
  items: MenuItem[];
  disabled?: boolean;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  useEffect(() => {
    if (!isOpen) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;
    const leave = ({ target }: Event): void => {
      if (!opener.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", leave, { signal });
    addEventListener("keyup", leave, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
    return () => listeners.abort();
  }, [isOpen]);

  return (
    <div class="menu">
      <button ref={opener} type="button" aria-expanded={isOpen} disabled={disabled} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && !disabled && (
        <ul>
          {items.map((item) => (
            <li key={item.label}>
              <button
                type="button"
                onClick={() => {
                  close();
                  item.run();
                }}
              >
                {item.label} <small>{item.detail}</small>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
