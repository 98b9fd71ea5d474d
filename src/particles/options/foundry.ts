import { isObject } from "../../math/objects";
import type { Tolerance } from "../../schema/describe";
import { allBut, only } from "../../schema/tolerance";

const OWN_SHAPES: unknown[] = ["cone", "gridCone", "gridCircle", "footprint", "polygon"];

const value = only("min max curve step fn");
const shape = allBut("evenRadius");

export const FOUNDRY_AREA: Tolerance = (area) => !(isObject(area) && OWN_SHAPES.includes(area.shape)) && shape;

/** The options that Foundry's own generator has. All others are ours, and strict. */
export const FOUNDRY_OPTIONS = only(
  "mode bounds count spawnRate perFrame initial manual probability positionTest viewPadding newlyVisible randomizeAgeInPadding " +
    "sampleMode constraintMode constraintArea restitution constraints clip mask pointSourceMask lifetime fade textures " +
    "particleAnchor blend blur shaderClass drift elevation sort container ticker anchor anchorPoint anchorOffset behavior " +
    "orbit follow onSpawn onUpdate onDeath onTick debug",
  {
    area: FOUNDRY_AREA,
    velocity: only("x y angle fn", { speed: value }),
    rotation: only("alignVelocity initial spread", { speed: value }),
    rotationSpeed: value,
    alpha: value,
    scale: value,
    tint: value,
  },
);
