import { aura } from "./aura";
import { bite } from "./bite";
import { bolt } from "./bolt";
import { burst } from "./burst";
import { cast } from "./cast";
import { claw } from "./claw";
import { cone } from "./cone";
import type { Form } from "./form";
import { hit } from "./hit";
import { line } from "./line";
import { ray } from "./ray";
import { shot } from "./shot";
import { slash } from "./slash";
import { smash } from "./smash";
import { thrown } from "./throw";
import { thrust } from "./thrust";
import { wall } from "./wall";
import { zone } from "./zone";

/** A plain record that other packages add to. */
export const forms: Record<string, Form> = {
  slash,
  thrust,
  smash,
  bite,
  claw,
  throw: thrown,
  shot,
  cast,
  bolt,
  ray,
  hit,
  burst,
  cone,
  line,
  zone,
  wall,
  aura,
};
