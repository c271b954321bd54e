import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Returns a click handler for an ancestor of buttons. When a click changes the height of what is above the button,
 * the page scrolls to keep it under the pointer, so that it can be pressed again and again.
 */
export function useSteadyButton(): (event: MouseEvent) => void {
  const pressed = useRef<{ readonly button: Element; readonly top: number }>();
  useLayoutEffect(() => {
    const press = pressed.current;
    pressed.current = undefined;
    if (press?.button.isConnected) scrollBy(0, press.button.getBoundingClientRect().top - press.top);
  });
  return ({ target }) => {
    const button = target instanceof Element ? target.closest("button") : null;
    pressed.current = button ? { button, top: button.getBoundingClientRect().top } : undefined;
    // A click that changes nothing must not move the page at some later change.
    setTimeout(() => (pressed.current = undefined));
  };
}
