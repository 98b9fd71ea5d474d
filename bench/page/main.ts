import * as evening from "./evening";
import * as frame from "./frame";
import * as gpu from "./gpu-objects";
import * as hitch from "./hitch";
import * as preset from "./preset";
import * as race from "./race";
import * as soak from "./soak";

Object.assign(globalThis, { bench: { ...evening, ...frame, ...gpu, ...hitch, ...preset, ...race, ...soak } });
