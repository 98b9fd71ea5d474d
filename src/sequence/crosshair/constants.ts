export const CALLBACKS = {
  SHOW: "show",
  MOUSE_MOVE: "mouseMove",
  MOVE: "move",
  COLLIDE: "collide",
  STOP_COLLIDING: "stopColliding",
  INVALID_PLACEMENT: "invalidPlacement",
  PLACED: "placed",
  CANCEL: "cancel",
} as const;

export const PLACEMENT_RESTRICTIONS = {
  ANYWHERE: "anywhere",
  LINE_OF_SIGHT: "lineOfSight",
  NO_COLLIDABLES: "noCollidables",
} as const;
