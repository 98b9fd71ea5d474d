import type { Container, Texture } from "pixi.js";
import { foundryGlobals } from "./globals";

const host = foundryGlobals<{
  foundry: { canvas: { containers: { SpriteMesh: new (texture: Texture, shaderClass: unknown) => Container } } };
}>();

/** The sprite that Foundry's sampler shaders draw. */
export function createSpriteMesh(texture: Texture, shaderClass: unknown): Container {
  return new host.foundry.canvas.containers.SpriteMesh(texture, shaderClass);
}
