// What components draw and play with. It is a script of its own: reach it through `../lazy-parts`.
export { compileReaction } from "../reactions/filter";
export { Puppet } from "../reactions/puppet";
export { Beam } from "./beam";
export { flightGround } from "./flight-ground";
export { Pan } from "./pan";
export { PathRibbon } from "./path-ribbon";
export { Pool, POOL_LAYERS } from "./pool";
export { Shape } from "./shape";
export { SoundPart } from "./sound";
export { Step } from "./step";
export { Trail } from "./trail";
export { Wake } from "./wake";
export { warmUpParts } from "./warm-up";
export { SceneFilter } from "../scene-filter/scene-filter";
