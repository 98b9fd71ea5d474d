/** Runs in the page. Defines `extremesOf(type)`: data for a component with one number, or one list, at a limit of its schema. */
export function installExtremes() {
  const LARGEST = 1e9;
  const LONGEST_LIST = 300;
  const PLAIN = [100, 1, "vfx:spark", { x: 150, y: 100 }, true, "text"];
  const fits = (node, value) => !node["~standard"].validate(value).issues;
  const about = (node) =>
    Object.assign({}, ...(node.pipe ?? []).map((step, index) => (index ? step.metadata : step.pipe && about(step))));
  const formsOf = (node) => (node.getter ? formsOf(node.getter(undefined)) : node.type === "union" ? node.options : []);

  /** The least that a schema takes. Places differ, so that what runs between two of them has a length. */
  function plain(node, key = "") {
    const { kind, choices = [], min, max } = about(node);
    if (kind === "place") return key === "origin" || key === 0 ? { x: 20, y: 30 } : { x: 150, y: 100 };
    if (node.wrapped) return plain(node.wrapped, key);
    if (node.item) return Array.from({ length: min || 1 }, (_, index) => plain(node.item, index));
    if (node.entries) {
      const required = Object.entries(node.entries).filter(([, entry]) => !entry.wrapped);
      return Object.fromEntries(required.map(([name, entry]) => [name, plain(entry, name)]));
    }
    const candidates = [...choices, ...(node.getter ? formsOf(node).map((form) => plain(form, key)) : []), ...PLAIN, max, min];
    return candidates.find((value) => value !== undefined && fits(node, value));
  }

  /** Pairs of a path and the whole value of `node`. The options of a shared object are visited once for each component. */
  function* extremes(node, path, seen) {
    const { kind, min, max, above, alias } = about(node.wrapped ?? node);
    if (alias) return;
    if (node.wrapped) return yield* extremes(node.wrapped, path, seen);
    if (kind === "number" && !node.getter) {
      for (const limit of [max ?? LARGEST, above ? min + 1e-9 : (min ?? -LARGEST)]) yield [`${path}=${limit}`, limit];
    } else if (node.item) {
      const usual = plain(node);
      for (const [at, item] of extremes(node.item, `${path}[]`, seen)) yield [at, [...usual.slice(1), item]];
      const length = Math.min(max ?? 1, LONGEST_LIST);
      yield [`${path}×${length}`, Array.from({ length }, (_, index) => usual[index % usual.length])];
    } else if (node.entries) {
      for (const [key, entry] of Object.entries(node.entries)) {
        if (seen.has(entry) || about(entry.wrapped ?? entry).alias) continue;
        if (entry.wrapped) seen.add(entry);
        for (const [at, value] of extremes(entry, `${path}.${key}`, seen)) yield [at, { ...plain(node), [key]: value }];
      }
    } else for (const form of formsOf(node)) yield* extremes(form, path, seen);
  }

  window.extremesOf = (type) =>
    [...extremes(VFXToolkit.registry.components[type].schema, type, new Set())].map(([name, data]) => ({
      name,
      data: { ...data, type },
    }));
}
