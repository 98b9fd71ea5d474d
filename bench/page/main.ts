import * as frame from "./frame";
import * as gpu from "./gpu-objects";
import * as preset from "./preset";
import * as race from "./race";
import * as soak from "./soak";

Object.assign(globalThis, { bench: { ...frame, ...gpu, ...preset, ...race, ...soak } });
