// A script of its own: reach it through `lazy-painter`.
export { MeshPainter } from "./mesh-painter";
export { compileCoat, warmUpParticles } from "./warm-up";
