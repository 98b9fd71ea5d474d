import { onHook } from "../host/module";
import { ParticleGenerator } from "./generator";
import { warmUpShaders } from "./render/warm-up";

export { behaviorRegistry as behaviors } from "./scripting/behaviors";

export const particlesApi = { ParticleGenerator };

export function initParticles(): void {
  onHook("canvasReady", warmUpShaders);
}
