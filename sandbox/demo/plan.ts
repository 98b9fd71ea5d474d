/** One character for each grid space: `.` floor, `~` water, `O` a pillar, `=` a carpet; `#` is rock. */
const PLAN = [
  "################",
  "#.........##...#",
  "#..O...O..##...#",
  "#..............#",
  "#=========##...#",
  "#.........##...#",
  "#..O...O..######",
  "#.........#....#",
  "####..#####.~~.#",
  "####........~~.#",
  "###########....#",
  "################",
];

export const SPACE = 100;
export const WIDTH = PLAN[0].length * SPACE;
export const HEIGHT = PLAN.length * SPACE;

export type Segment = [x1: number, y1: number, x2: number, y2: number];

export const DOOR: Segment = [1100, 300, 1100, 400];
export const PILLAR_RADIUS = 30;

/** The top left corners of the spaces of some kinds. */
export function spacesOf(kinds: string): { x: number; y: number }[] {
  return PLAN.flatMap((row, i) => [...row].flatMap((kind, j) => (kinds.includes(kind) ? { x: j * SPACE, y: i * SPACE } : [])));
}

/** Where floor meets rock, with neighbouring pieces joined. */
export function outerWalls(): Segment[] {
  const isRock = (x: number, y: number) => (PLAN[y / SPACE]?.[x / SPACE] ?? "#") === "#";
  const walls: Segment[] = [];
  for (const { x, y } of spacesOf("#.~O="))
    for (const [dx, dy] of [
      [SPACE, 0],
      [0, SPACE],
    ]) {
      if (isRock(x, y) === isRock(x - dy, y - dx)) continue;
      const before = walls.find(([x1, y1, x2, y2]) => x2 === x && y2 === y && (dx ? y1 === y : x1 === x));
      if (before) before.splice(2, 2, x + dx, y + dy);
      else walls.push([x, y, x + dx, y + dy]);
    }
  return walls;
}

export function pillarWalls(): Segment[] {
  return spacesOf("O").flatMap(({ x, y }) => {
    const corner = (index: number) =>
      [x + PILLAR_RADIUS * Math.cos((index * Math.PI) / 4), y + PILLAR_RADIUS * Math.sin((index * Math.PI) / 4)].map((value) =>
        Math.round(value + SPACE / 2),
      );
    return Array.from({ length: 8 }, (_, index) => [...corner(index), ...corner(index + 1)] as Segment);
  });
}
