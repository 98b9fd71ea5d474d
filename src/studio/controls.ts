import { h, type Child, type Props, type View } from "./dom";

export type InputEvent = Event & { target: HTMLInputElement };

export function icon(name: string): View {
  return h("i", { class: `fa-solid fa-${name}`, "aria-hidden": true });
}

export function button(label: string, symbol: string, onclick: (event: Event) => unknown, props: Props = {}): View {
  return h("button", { type: "button", onclick, ...props }, icon(symbol), h("span", {}, label));
}

/** A button with an icon only. */
export function tool(label: string, symbol: string, onclick: () => unknown, props: Props = {}): View {
  return h("button.tool", { type: "button", title: label, "aria-label": label, onclick, ...props }, icon(symbol));
}

export function select(options: [value: string, label: string][], value: string, pick: (value: string) => unknown, props: Props) {
  const onchange = ({ target }: InputEvent) => pick(target.value);
  const items = options.map(([value, label]) => h("option", { value }, label));
  return h("select", { value, onchange, ...props }, items);
}

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => unknown): View {
  const onchange = ({ target }: InputEvent) => set(target.checked);
  return h("label.check", {}, h("input", { type: "checkbox", checked, onchange }), label);
}

export function hint(...content: Child[]): View {
  return h("p.hint", {}, content);
}

/** Listeners that call `move` with how far the pointer has gone, as shares of the parent's width and height. */
export function draggable(move: (right: number, down: number) => void): Props {
  type Pointer = PointerEvent & { currentTarget: HTMLElement & { follow?: (event: PointerEvent) => void } };
  return {
    onpointerdown({ currentTarget: handle, pointerId, clientX, clientY, button }: Pointer) {
      if (button) return;
      const { width, height } = (handle.parentElement as HTMLElement).getBoundingClientRect();
      let isMoving = false;
      handle.setPointerCapture(pointerId);
      handle.follow = (event) => {
        const [right, down] = [event.clientX - clientX, event.clientY - clientY];
        // A click that only selects is seldom quite still.
        if ((isMoving ||= Math.hypot(right, down) > 3)) move(right / width, down / height);
      };
    },
    onpointermove: (event: Pointer) =>
      event.currentTarget.hasPointerCapture(event.pointerId) && event.currentTarget.follow?.(event),
  };
}

/** A `keydown` listener. Each action is given 1, or 10 while Shift is held. */
export function keys(actions: Record<string, ((steps: number) => unknown) | undefined>) {
  return (event: KeyboardEvent) => {
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    return action(event.shiftKey ? 10 : 1);
  };
}
