// A script of its own: reach it through `lazy-painter`.
export { MeshPainter } from "./mesh-painter";
export { prepareToDraw, warmUpParticles } from "./warm-up";
