import { Lazy } from "../runtime/lazy";

/** `parts.now` is there from a component's `_load` on. Its schema and its `_prepare` must do without. */
export const parts = Lazy.toPlay(() => import("./parts"));
