/**
 * A point that a hot loop writes again and again. All `{x, y}` literals on a page share one layout, and once any of
 * them has held something other than a number, each write to each of them allocates. A class has a layout of its own.
 */
class ScratchPoint {
  x = 0.5;
  y = 0.5;
}

/** `names` are its further numbers. */
export function scratchPoint<Name extends string>(...names: Name[]): ScratchPoint & Record<Name, number> {
  const point = new ScratchPoint() as ScratchPoint & Record<Name, number>;
  for (const name of names) Object.assign(point, { [name]: 0.5 });
  return point;
}
