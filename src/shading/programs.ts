import type { Program } from "pixi.js";
import { PIXI } from "../host/pixi";
import { materialSource } from "./glsl/material";
import { SURFACE_MAINS, SURFACE_VERTEX, type SurfaceKind } from "./glsl/surfaces";

/** PIXI keeps one program for each source, and compiles it when it is first bound. */
export function surfaceProgram(kind: SurfaceKind, pattern?: string | null): Program {
  return PIXI.Program.from(SURFACE_VERTEX, `#version 300 es\n${materialSource(pattern)}${SURFACE_MAINS[kind]}`);
}
