import * as frame from "./frame";
import * as race from "./race";

Object.assign(globalThis, { bench: { ...frame, ...race } });
