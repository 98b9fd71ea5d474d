import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./release/checkout";
import { notices } from "./release/notices";

writeFileSync(join(ROOT, "NOTICES.md"), notices());
