import { api } from "./api";
import { initEffects } from "./effects";
import { announce, onHook, publishApi } from "./host/module";
import { markDeleted, markSightChanged } from "./host/placeables";
import { readSettings, registerSettings } from "./host/settings";
import { attachToConfig, hideFromFoundry } from "./host/vfx-config";
import { markWallsChanged } from "./host/walls";
import { initLibrary } from "./library";
import { initParticles } from "./particles";
import { afterStart, whenArrived, whenReadyToPlay } from "./runtime/lazy";
import { followRedraws } from "./runtime/redraw";
import { startWarmUps } from "./runtime/slices";
import { initSequence } from "./sequence";
import { initStudio } from "./studio";
import { initSystems } from "./systems";
import { initRegionBehavior, initTileActions } from "./systems/triggers";
import { initTable } from "./table";

onHook("init", () => {
  registerSettings();
  publishApi(api);
  attachToConfig(api, api.registry);
  initParticles();
  initEffects();
  initLibrary();
  initTable();
  initSequence();
  initSystems();
  initRegionBehavior();
  initStudio();
});

// Foundry calls this right after `init`, so a package that subscribes in its own `init` is in time, whatever the load order.
onHook("i18nInit", () => {
  announce("init", api);
  hideFromFoundry(api.VFXComponent);
});

onHook("setup", () => {
  readSettings();
  hideFromFoundry(api.VFXComponent);
});

followRedraws();

initTileActions();

afterStart(whenReadyToPlay);
onHook("canvasReady", () => void whenArrived().then(startWarmUps));

for (const hook of ["createWall", "updateWall", "deleteWall", "initializeEdges", "canvasReady"]) onHook(hook, markWallsChanged);

for (const hook of ["sightRefresh", "updateToken"]) onHook(hook, markSightChanged);

for (const type of ["Token", "Tile", "Drawing", "Region", "MeasuredTemplate", "AmbientLight"])
  onHook(`delete${type}`, markDeleted);
