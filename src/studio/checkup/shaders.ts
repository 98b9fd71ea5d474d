import type { ComponentData } from "../../effects";
import { patternNames } from "../../shading/patterns";
import { band, MIDDLE, particles, WHITE } from "./probes";

const material = { noise: "clouds", ramp: ["#ff0000", "#ffff00"] };
const lasting = { units: "px", loop: true, fadeIn: 0 };
/** Some patterns show only for a part of their life. */
const passing = { loop: false, duration: 5000 };

function disc(fields: object): ComponentData {
  return { type: "shape", position: MIDDLE, radius: 100, tint: "#ff0000", ...lasting, ...fields };
}

function sprite(fields: object): ComponentData {
  return { type: "sprite", position: MIDDLE, texture: WHITE, tint: "#ff0000", size: 100, ...lasting, ...fields };
}

/** One component for each shader, by the name that the report gives it. `token` is the UUID of a black one near the middle. */
export function shaderProbes(token: string): Record<string, ComponentData> {
  const ends = { origin: { x: 100, y: MIDDLE.y }, target: { x: 500, y: MIDDLE.y } };
  return {
    particles: particles(),
    steppedParticles: particles({ walls: "kill" }),
    severalImages: particles({ textures: [WHITE, "vfx:glow"], count: 8 }),
    particleMaterial: particles({ material }),
    spriteMaterial: band({ material }),
    beam: { type: "beam", ...ends, width: 60, material, ...lasting },
    shape: disc({}),
    light: { type: "light", position: MIDDLE, radius: 200, intensity: 4, ...lasting },
    reaction: { type: "reaction", target: token, reaction: "flash", duration: 8000 },
    glow: sprite({ filters: { type: "glow", knockout: true } }),
    colorMatrix: sprite({ filters: { type: "colorMatrix", hue: 90 } }),
    blur: sprite({ filters: { type: "blur" } }),
    ...Object.fromEntries(patternNames.map((pattern) => [pattern, disc({ material: { ...material, pattern }, ...passing })])),
  };
}
