import { Container, DEG_TO_RAD, Sprite } from "pixi.js";
import { ALPHA, between, COLOR, LIFE_MS, SCALE, SPEED, SPIN, sway, texture, VIEW, type Emitter, type Workload } from "./workload";

class Particle extends Sprite {
  age = 0.5;
  lifetime = 0.5;
  velocityX = 0.5;
  velocityY = 0.5;
  spin = 0.5;
}

/** One sprite a particle. An ended one is hidden and used again, so that no child is ever removed. */
export function pooledSprites({ count, callback, burst }: Workload): Emitter {
  const container: Container = canvas.primary.addChild(Object.assign(new Container(), { sortLayer: 800 }));
  const live: Particle[] = [];
  const pool: Particle[] = [];
  const { start, end } = COLOR;
  let owed = 0;

  function spawn(): void {
    const particle = pool.pop() ?? container.addChild(new Particle(texture()));
    const [angle, speed] = [Math.random() * 2 * Math.PI, between(SPEED)];
    particle.anchor.set(0.5);
    particle.position.set(Math.random() * VIEW.width, Math.random() * VIEW.height);
    particle.visible = true;
    particle.age = 0;
    particle.lifetime = between(LIFE_MS);
    particle.velocityX = Math.cos(angle) * speed;
    particle.velocityY = Math.sin(angle) * speed;
    particle.rotation = angle;
    particle.spin = (2 * Math.random() - 1) * SPIN * DEG_TO_RAD;
    live.push(particle);
  }

  function update(deltaMS: number): void {
    if (!burst) for (owed += (count * deltaMS) / LIFE_MS.mean; owed >= 1; owed--) spawn();
    const seconds = deltaMS / 1000;
    let kept = 0;
    for (const particle of live) {
      const time = (particle.age += deltaMS) / particle.lifetime;
      if (time >= 1) {
        particle.visible = false;
        pool.push(particle);
        continue;
      }
      particle.position.set(particle.x + particle.velocityX * seconds, particle.y + particle.velocityY * seconds);
      particle.rotation += particle.spin * seconds;
      particle.alpha = ALPHA.start + (ALPHA.end - ALPHA.start) * time;
      particle.scale.set(SCALE.start + (SCALE.end - SCALE.start) * time);
      particle.tint =
        ((start[0] + (end[0] - start[0]) * time) << 16) |
        ((start[1] + (end[1] - start[1]) * time) << 8) |
        (start[2] + (end[2] - start[2]) * time);
      if (callback) sway(particle);
      live[kept++] = particle;
    }
    live.length = kept;
  }

  return {
    update,
    burst() {
      for (let born = 0; born < count; born++) spawn();
    },
    live: () => live.length,
    destroy: () => container.destroy({ children: true }),
  };
}
