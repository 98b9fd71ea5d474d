import { showDialog } from "../host/dialogs";
import { canOfferAutomaticEffects, offerAutomaticEffects } from "../systems";
import { play } from "../table";
import { act } from "./act";
import { button, hint } from "./controls";
import { draw, h, type Child } from "./dom";
import { previewPlaces } from "./places";
import { t } from "./words";

export interface WelcomeActions {
  openWeather: () => Promise<unknown>;
  checkInstallation: () => Promise<unknown>;
}

function offer(label: string, symbol: string, about: string, action: () => unknown): Child {
  return h(".offer", {}, button(label, symbol, action), hint(about));
}

export function showWelcome({ openWeather, checkInstallation }: WelcomeActions): Promise<void> {
  // A first try is for the GM's eyes, since players may already be at the table.
  const throwFireball = () => play("fireball", previewPlaces("path"), { local: true });
  const content = [
    h("p", {}, t("Welcome.Intro")),
    offer(t("Welcome.Fireball"), "fire", t("Welcome.FireballHint"), throwFireball),
    offer(t("Welcome.Weather"), "cloud-sun-rain", t("Welcome.WeatherHint"), openWeather),
    canOfferAutomaticEffects()
      ? offer(t("Welcome.Automatic"), "dice-d20", t("Welcome.AutomaticHint"), offerAutomaticEffects)
      : hint(t("Welcome.NoAutomatic")),
    offer(t("Checkup.Title"), "stethoscope", t("Welcome.CheckHint"), checkInstallation),
  ];
  return showDialog(t("Welcome.Title"), t("Welcome.Close"), (body) => draw(body, content, act));
}
