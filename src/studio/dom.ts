/** A description of an element. Text is only ever set as text, so no name or message can become markup. */
export interface View {
  tag: string;
  props: Props;
  children: (View | string)[];
}

/** Attributes, and listeners under names such as `onclick`. */
export type Props = Record<string, unknown>;
export type Child = View | string | false | null | undefined | Child[];

/** Runs a listener, and draws what it changed. */
export type Runner = (action: () => unknown) => void;

const FOCUSABLE = "input, select, textarea, button, [tabindex='0']";
const drawn = new WeakMap<Node, View>();

/** `selector` is a tag and classes, as in "div.row". A child that is left out keeps its place, so its siblings stay as they are. */
export function h(selector: string, props: Props = {}, ...children: Child[]): View {
  const [tag, ...classes] = selector.split(".");
  const flat = (child: Child): (View | string)[] => (Array.isArray(child) ? child.flatMap(flat) : [child || ""]);
  const names = [...classes.map((name) => `vfx-${name}`), props.class].filter(Boolean).join(" ");
  return { tag: tag || "div", props: { ...props, class: names || undefined }, children: flat(children) };
}

/** Changes only what differs, which keeps the focus, the scroll position and a drag that is under way. */
export function draw(root: HTMLElement, content: Child, run: Runner): void {
  const around: Element[] = [];
  for (let at = root.ownerDocument.activeElement; at && root.contains(at); at = at.parentElement) around.push(at);
  patchChildren(root, h("", {}, content).children, run);
  if (!around.length || around[0].isConnected) return;
  const nearest = around.find((element) => element.isConnected && element.querySelector(FOCUSABLE));
  nearest?.querySelector<HTMLElement>(FOCUSABLE)?.focus({ preventScroll: true });
}

function patchChildren(parent: Element, children: View["children"], run: Runner): void {
  for (const [index, child] of children.entries()) {
    const old = parent.childNodes[index] as ChildNode | undefined;
    const before = old && drawn.get(old);
    let node: Node;
    if (typeof child === "string") {
      node = old && !before ? old : new Text();
      if (node.nodeValue !== child) node.nodeValue = child;
    } else {
      const isSame =
        old && before?.tag === child.tag && ["key", "type"].every((name) => before.props[name] === child.props[name]);
      node = isSame ? old : document.createElement(child.tag);
      patch(node as HTMLInputElement, child, run);
    }
    if (!old) parent.append(node);
    else if (node !== old) old.replaceWith(node);
  }
  while (parent.childNodes.length > children.length) parent.lastChild?.remove();
}

function patch(element: HTMLInputElement, view: View, run: Runner): void {
  const before = drawn.get(element)?.props ?? {};
  const { value, checked, key: _key, ...props } = view.props;
  drawn.set(element, view);
  for (const name of Object.keys({ ...before, ...props })) {
    const given = props[name];
    if (given === before[name] || ["value", "checked", "key"].includes(name)) continue;
    if (name.startsWith("on")) {
      Object.assign(element, { [name]: given && ((event: Event) => run(() => (given as (event: Event) => unknown)(event))) });
    } else if (given == null || (given === false && !name.startsWith("aria-"))) element.removeAttribute(name);
    else element.setAttribute(name, `${given as string}`);
  }
  patchChildren(element, view.children, run);
  if (checked !== undefined) element.checked = Boolean(checked);
  if (value === undefined || element.value === `${value as string}`) return;
  // What is being typed, such as "0.50" or half a path, stays until its meaning changes.
  const isTyping = element === element.ownerDocument.activeElement && view.tag !== "select";
  if (!isTyping || (value !== before.value && element.valueAsNumber !== value)) element.value = `${value as string}`;
}
