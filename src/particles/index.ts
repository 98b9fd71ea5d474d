import { warmUp } from "../runtime/slices";
import { ParticleGenerator } from "./generator";
import { warmUpParticles } from "./render/warm-up";

export { behaviorRegistry as behaviors } from "./scripting/behaviors";

export const particlesApi = { ParticleGenerator };

export function initParticles(): void {
  warmUp(warmUpParticles);
}
