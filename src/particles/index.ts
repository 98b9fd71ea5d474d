import { warmUp } from "../runtime/slices";
import { ParticleGenerator } from "./generator";
import { gpu } from "./render/lazy-painter";

export { behaviorRegistry as behaviors } from "./scripting/behaviors";

export const particlesApi = { ParticleGenerator };

export function initParticles(): void {
  warmUp(() => gpu.now.warmUpParticles());
}
