import { DOOR, HEIGHT, outerWalls, PILLAR_RADIUS, SPACE, spacesOf, WIDTH } from "./plan";

const BRAZIERS = [
  [150, 150],
  [950, 150],
  [150, 750],
  [950, 750],
  [1450, 150],
  [1450, 1050],
  [450, 950],
];

/** The same number from 0 to 1 for the same arguments. */
function scatter(x: number, y: number, salt: number): number {
  const value = Math.sin(x * 12.9898 + y * 78.233 + salt * 37.719) * 43758.5453;
  return value - Math.floor(value);
}

function flagstones({ x, y }: { x: number; y: number }): string {
  const layouts = [
    [[0, 0, 100, 100]],
    [
      [0, 0, 100, 45],
      [0, 45, 100, 55],
    ],
    [
      [0, 0, 55, 100],
      [55, 0, 45, 50],
      [55, 50, 45, 50],
    ],
    [
      [0, 0, 50, 55],
      [50, 0, 50, 55],
      [0, 55, 100, 45],
    ],
    [
      [0, 0, 45, 45],
      [45, 0, 55, 45],
      [0, 45, 60, 55],
      [60, 45, 40, 55],
    ],
  ];
  const stones = layouts[Math.floor(scatter(x, y, 0) * layouts.length)].map(([left, top, width, height], index) => {
    const fill = `hsl(${28 + 16 * scatter(x, y, index + 1)} ${7 + 6 * scatter(x, y, index + 5)}% ${33 + 8 * scatter(x, y, index + 9)}%)`;
    return `<rect x="${x + left + 2}" y="${y + top + 2}" width="${width - 4}" height="${height - 4}" rx="5" fill="${fill}" stroke="#fff" stroke-opacity=".07" stroke-width="2"/>`;
  });
  const crack =
    scatter(x, y, 20) < 0.18
      ? `<path d="M${x + 14} ${y + 8}l13 17-5 12 17 13 4 16" fill="none" stroke="#26221e" stroke-width="1.5"/>`
      : "";
  return stones.join("") + crack;
}

function area(kind: string, inset: number, attributes: string): string {
  const spaces = spacesOf(kind);
  const [first, last] = [spaces[0], spaces.at(-1)!];
  const [width, height] = [last.x - first.x + SPACE - 2 * inset, last.y - first.y + SPACE - 2 * inset];
  return `<rect x="${first.x + inset}" y="${first.y + inset}" width="${width}" height="${height}" ${attributes}/>`;
}

const at = (x: number, y: number, body: string) => `<g transform="translate(${x} ${y})">${body}</g>`;

const PILLAR = `<circle cx="6" cy="8" r="52" fill="url(#shade)"/><circle r="${PILLAR_RADIUS + 9}" fill="#6d675e" stroke="#1c1a18" stroke-width="3"/><circle r="${PILLAR_RADIUS - 4}" fill="#8b8478" stroke="#4b463f" stroke-width="3"/>`;
const BRAZIER = `<circle r="240" fill="url(#glow)"/><circle r="22" fill="#221d1a" stroke="#7d6544" stroke-width="5"/><circle r="13" fill="#e8642a"/><circle r="7" fill="#ffd98a"/>`;
const TOMB = `<rect x="-34" y="-62" width="76" height="134" rx="9" fill="#0006"/><rect x="-38" y="-68" width="76" height="134" rx="9" fill="#858a8c" stroke="#25282a" stroke-width="3"/><path d="M0-46v88M-18-22h36" stroke="#4d5254" stroke-width="7" stroke-linecap="round"/>`;
const CRATE = `<rect x="-26" y="-26" width="52" height="52" fill="#7b5733" stroke="#2c1d10" stroke-width="4"/><path d="M-26-26l52 52M26-26l-52 52" stroke="#4b331c" stroke-width="5"/>`;

export function drawMap(): string {
  const floor = spacesOf(".~O=");
  const floorPath = floor.map(({ x, y }) => `M${x} ${y}h${SPACE}v${SPACE}h-${SPACE}z`).join("");
  const wallPath = outerWalls()
    .map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`)
    .join("");
  const walls = (attributes: string) => `<path d="${wallPath}" fill="none" stroke-linecap="square" ${attributes}/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <defs>
      <radialGradient id="glow"><stop stop-color="#ffae52" stop-opacity=".5"/><stop offset=".4" stop-color="#ff9a3c" stop-opacity=".16"/><stop offset="1" stop-color="#ff8a2c" stop-opacity="0"/></radialGradient>
      <radialGradient id="shade"><stop offset=".6" stop-opacity=".55"/><stop offset="1" stop-opacity="0"/></radialGradient>
      <radialGradient id="water"><stop stop-color="#0f3a4d"/><stop offset="1" stop-color="#2f8590"/></radialGradient>
      <filter id="soft"><feGaussianBlur stdDeviation="16"/></filter>
      <clipPath id="floor"><path d="${floorPath}"/></clipPath>
    </defs>
    <rect width="100%" height="100%" fill="#101116"/>
    <g clip-path="url(#floor)">
      <path d="${floorPath}" fill="#2a2723"/>${floor.map(flagstones).join("")}
      ${area("=", 4, 'fill="#6e2226" stroke="#3a1214" stroke-width="3"')}${area("=", 15, 'fill="none" stroke="#c79a4b" stroke-width="3"')}
      ${area("~", 4, 'rx="40" fill="url(#water)" stroke="#8b8478" stroke-width="14"')}
      ${[25, 45, 68].map((r) => `<circle cx="1300" cy="900" r="${r}" fill="none" stroke="#bff" stroke-opacity=".14" stroke-width="2"/>`).join("")}
      ${at(1350, 490, TOMB)}${at(1445, 490, TOMB)}${at(1150, 745, CRATE)}${at(1212, 738, `<g transform="rotate(14) scale(.8)">${CRATE}</g>`)}
      ${walls('stroke="#000" stroke-opacity=".6" stroke-width="60" filter="url(#soft)"')}
      ${BRAZIERS.map(([x, y]) => at(x, y, BRAZIER)).join("")}
      ${spacesOf("O")
        .map(({ x, y }) => at(x + SPACE / 2, y + SPACE / 2, PILLAR))
        .join("")}
    </g>
    ${at(DOOR[0], DOOR[1], '<rect x="-10" width="20" height="100" fill="#85592d" stroke="#2c1d10" stroke-width="3"/><path d="M-10 24h20M-10 76h20" stroke="#333" stroke-width="5"/>')}
    ${walls('stroke="#08080a" stroke-width="26"')}${walls('stroke="#77716a" stroke-width="18"')}
    <path d="${wallPath}" fill="none" stroke="#3b3834" stroke-width="18" stroke-dasharray="2 31" stroke-dashoffset="17"/>
  </svg>`;
}
