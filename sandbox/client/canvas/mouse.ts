import { Ray, type Point } from "../geometry/shapes";
import { ClockwiseSweepPolygon } from "../geometry/source-polygon";
import { DOOR_ICON_RADIUS } from "./objects";
import type { Token } from "./token";

const DRAG_THRESHOLD_PX = 6;
const LONG_PRESS_MS = 500;
const ZOOM_PER_NOTCH = 1.1;

interface Press {
  button: number;
  screen: Point;
  scene: Point;
  token?: Token;
  moved: boolean;
  timer?: number;
}

const screenPoint = ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY });

export function tokenAt({ x, y }: Point): Token | undefined {
  return canvas.tokens.placeables.findLast((token) => token.visible && token.bounds.contains(x, y));
}

/**
 * Click selects or opens a door, right-click targets or opens a selected token's HUD, dragging moves a token or the map,
 * holding pings, the wheel zooms.
 */
export function listenToMouse(view: HTMLCanvasElement): void {
  let press: Press | undefined;
  view.addEventListener("contextmenu", (event) => event.preventDefault());
  view.addEventListener("wheel", ({ deltaY }) =>
    canvas.pan({ scale: canvas.stage.scale.x * ZOOM_PER_NOTCH ** -Math.sign(deltaY) }),
  );

  view.addEventListener("pointerdown", (event) => {
    if (!canvas.ready) return;
    const scene = canvas.canvasCoordinatesFromClient(screenPoint(event));
    canvas.mousePosition.copyFrom(scene);
    clearTimeout(press?.timer);
    press = { button: event.button, screen: screenPoint(event), scene, token: tokenAt(scene), moved: false };
    if (event.button !== 0 || press.token || !game.user.hasPermission("PING_CANVAS")) return;
    press.timer = window.setTimeout(() => {
      press = undefined;
      void canvas.ping(scene);
    }, LONG_PRESS_MS);
  });

  window.addEventListener("pointermove", (event) => {
    if (!canvas.ready) return;
    const point = canvas.mousePosition.copyFrom(canvas.canvasCoordinatesFromClient(screenPoint(event)));
    if (!press || !(press.moved ||= new Ray(press.screen, screenPoint(event)).distance > DRAG_THRESHOLD_PX)) return;
    clearTimeout(press.timer);
    const { pivot } = canvas.stage;
    if (!dragsToken(press)) canvas.pan({ x: pivot.x + press.scene.x - point.x, y: pivot.y + press.scene.y - point.y });
    else press.token!.showDestination(destination(press, point));
  });

  window.addEventListener("pointerup", (event) => {
    const ended = press;
    press = undefined;
    clearTimeout(ended?.timer);
    if (!ended || !canvas.ready) return;
    if (!ended.moved) click(ended, event.shiftKey);
    else if (dragsToken(ended)) drop(ended.token!, destination(ended, canvas.mousePosition));
  });
}

function dragsToken({ button, token }: Press): boolean {
  return button === 0 && token?.destroyed === false && token.isOwner;
}

function click({ button, scene, token }: Press, adding: boolean): void {
  if (token?.destroyed) return;
  if (button !== 0 && token?.controlled && canvas.hud.token.object !== token) return void canvas.hud.token.bind(token);
  if (canvas.hud.token.rendered) void canvas.hud.token.close();
  if (button !== 0 && token?.controlled) return;
  if (button !== 0) return token?.setTarget(!token.isTargeted, { releaseOthers: !adding });
  const door = canvas.walls.placeables.find(
    (wall) => new Ray(wall.center, scene).distance < 1.5 * DOOR_ICON_RADIUS && wall.showsDoor,
  );
  if (door) void door.toggleDoor();
  else if (token) token.control({ releaseOthers: !adding });
  else canvas.tokens.releaseAll();
}

/** The token's corner, snapped to the grid. */
function destination({ token, scene }: Press, pointer: Point): Point {
  const grid = canvas.grid!;
  const corner = { x: token!.x + pointer.x - scene.x, y: token!.y + pointer.y - scene.y };
  return grid.isGridless ? corner : grid.getTopLeftPoint({ x: corner.x + grid.sizeX / 2, y: corner.y + grid.sizeY / 2 });
}

function drop(token: Token, { x, y }: Point): void {
  token.showDestination();
  token.control();
  const center = { x: x + token.w / 2, y: y + token.h / 2 };
  const blocked = !game.user.isGM && ClockwiseSweepPolygon.testCollision(token.center, center, { type: "move", mode: "any" });
  if (blocked) ui.notifications.info("A wall is in the way.");
  else void token.document.update({ x: Math.round(x), y: Math.round(y) });
}
