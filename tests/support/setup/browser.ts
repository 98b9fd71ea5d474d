import { afterAll } from "vitest";
import { closeAll } from "../client";

afterAll(closeAll);
