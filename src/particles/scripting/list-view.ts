/** A read-only array whose items are made when they are read, so that asking for its length costs nothing. */
export function listView<Item>(length: () => number, itemAt: (index: number) => Item): readonly Item[] {
  const indexOf = (key: string | symbol) =>
    typeof key === "string" && /^\d+$/.test(key) && Number(key) < length() ? Number(key) : -1;
  return new Proxy<Item[]>([], {
    get: (target, key, receiver): unknown =>
      key === "length" ? length() : indexOf(key) >= 0 ? itemAt(indexOf(key)) : Reflect.get(target, key, receiver),
    has: (target, key) => indexOf(key) >= 0 || Reflect.has(target, key),
    ownKeys: () => [...Array.from({ length: length() }, (_, index) => String(index)), "length"],
    getOwnPropertyDescriptor: (_, key) => {
      if (key === "length") return { value: length(), writable: true };
      return indexOf(key) < 0 ? undefined : { value: itemAt(indexOf(key)), enumerable: true, configurable: true };
    },
    set: () => false,
    deleteProperty: () => false,
  });
}
