const CAST = `// The selected and the targeted token, or else the wizard and the ogre.
const named = (name) => canvas.scene.tokens.getName(name).object;
const origin = token ?? named("Wizard");
const target = game.user.targets.first() ?? named("Ogre");
`;

export function presetExample(name: string): string {
  return `${CAST}\nawait VFXToolkit.play(${JSON.stringify(name)}, { origin, target });`;
}

/** Macros by their titles. */
export const EXAMPLES: Record<string, string> = {
  "Bouncing sparks, on one screen": `const sparks = new VFXToolkit.ParticleGenerator({
  mode: "effect", textures: ["worlds/shared_assets/particles/spark.png"],
  lifetime: [900, 2200], fade: { out: 0.5 }, scale: [0.4, 1.1],
  velocity: { speed: [150, 700], angle: [0, 360] }, drag: 0.8,
  tint: "#ffb347", blend: PIXI.BLEND_MODES.ADD, walls: { response: "bounce" },
});
sparks.start();
sparks.spawnParticles(500, { position: (token ?? canvas.scene.tokens.getName("Ogre").object).center });
sparks.stop();`,

  "An effect of your own, for everyone": `// Try "Lurker": the player must not see where it hides.
const target = canvas.scene.tokens.getName("Knight").object;
const motes = {
  type: "particleGenerator", duration: 2500, count: 120, lifetime: [700, 1400],
  textures: ["worlds/shared_assets/particles/mote.png"], fade: { in: 0.2, out: 0.5 },
  area: { reference: "target", property: "center" },
  velocity: { speed: [30, 130], angle: [0, 360] }, config: { tint: "#8cf5c0" },
};
await VFXToolkit.play({ components: { motes }, timeline: [{ component: "motes" }] }, { target });`,

  "A tremor, on one screen": `await new VFXToolkit.CanvasShakeEffect({ duration: 1200, maxDisplacement: 18 }).play();`,
};
