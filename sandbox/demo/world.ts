import type { Data } from "../common/objects";
import { USERS } from "../common/protocol";
import { drawMap } from "./map";
import { DOOR, HEIGHT, outerWalls, pillarWalls, SPACE, WIDTH } from "./plan";

const FOLDER = "worlds/demo";
const PADDING = 100;

/** Emblems are drawn in a square of 128, and a hole in one shows the token's colour. */
const CAST = [
  {
    name: "Wizard",
    at: [2, 4],
    color: "#3566b8",
    emblem: "M70 24 44 78l-18 8q38 16 76 0l-19-8-8-34 13 2zM63 58l3 7 7 3-7 3-3 7-3-7-7-3 7-3z",
    hero: true,
  },
  {
    name: "Knight",
    at: [4, 5],
    color: "#2f8558",
    emblem: "M64 27l31 10v28q-2 25-31 38-29-13-31-38V37zM60 42v14H47v8h13v24h8V64h13v-8H68V42z",
    hero: true,
  },
  {
    name: "Ogre",
    at: [8, 3],
    color: "#a8402c",
    emblem: "M30 32l19 12q15-7 30 0l19-12-7 28q8 40-27 42-35-2-27-42zM46 60l2 9h11zM82 60l-13 9h11zM48 78l3 13h26l3-13-7 7H55z",
  },
  {
    name: "Skeleton",
    at: [13, 2],
    color: "#59606e",
    emblem:
      "M64 28c34 0 38 42 17 53v17H47V81C26 70 30 28 64 28zM52 53a8 8 0 1 0 .1 0zM76 53a8 8 0 1 0 .1 0zM64 71l-5 10h10zM56 87v11h3V87zM69 87v11h3V87z",
  },
  {
    name: "Lurker",
    at: [6, 1],
    color: "#6a3d9e",
    emblem: "M22 64q42-48 84 0-42 48-84 0zM64 46q-15 18 0 36 15-18 0-36z",
    hidden: true,
  },
];

const imageOf = (name: string) => `${FOLDER}/${name.toLowerCase()}.svg`;
const actorIdOf = (name: string) => name.toLowerCase().padEnd(16, "0");

function drawToken(color: string, emblem: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256" viewBox="0 0 128 128">
    <circle cx="65" cy="67" r="59" fill="#0007"/><circle cx="64" cy="64" r="58" fill="#1a1612"/>
    <circle cx="64" cy="64" r="53" fill="${color}" stroke="#dcc080" stroke-width="5"/>
    <path d="${emblem}" fill="#f6efdc" fill-rule="evenodd"/>
  </svg>`;
}

export function demoFiles(): [path: string, content: Buffer][] {
  const pictures = [
    [imageOf("map"), drawMap()],
    ...CAST.map(({ name, color, emblem }) => [imageOf(name), drawToken(color, emblem)]),
  ];
  return pictures.map(([path, svg]) => [path, Buffer.from(svg)]);
}

export function demoDocuments(): Record<"Actor" | "Scene", Data[]> {
  const party = { [USERS.player1._id]: 3, [USERS.player2._id]: 3 };
  const scene = {
    name: "The Sunken Hall",
    active: true,
    width: WIDTH,
    height: HEIGHT,
    padding: 0.05,
    backgroundColor: "#101116",
    background: { src: imageOf("map") },
    environment: { darknessLevel: 0.1, globalLight: { enabled: true } },
    walls: [...outerWalls().map((c) => ({ c })), ...pillarWalls().map((c) => ({ c, sight: 0 })), { c: DOOR, door: 1 }].map(
      (wall) => ({ ...wall, c: wall.c.map((value) => value + PADDING) }),
    ),
    tokens: CAST.map(({ name, at: [column, row], hero = false, hidden = false }) => ({
      name,
      hidden,
      actorId: actorIdOf(name),
      x: column * SPACE + PADDING,
      y: row * SPACE + PADDING,
      disposition: hero ? 1 : -1,
      sight: { enabled: hero },
      texture: { src: imageOf(name) },
    })),
  };
  return { Actor: CAST.map(({ name, hero }) => ({ _id: actorIdOf(name), name, ownership: hero ? party : {} })), Scene: [scene] };
}
