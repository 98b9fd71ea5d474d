const GESTURES = ["pointerdown", "pointerup", "keydown", "contextmenu", "auxclick"];

/** Until the user's first gesture there are no contexts, and `unlock` is pending. */
export class AudioHelper {
  locked = true;
  declare music: AudioContext;
  declare environment: AudioContext;
  declare interface: AudioContext;

  readonly unlock = new Promise<void>((resolve) => {
    const onGesture = () => {
      for (const gesture of GESTURES) document.removeEventListener(gesture, onGesture, true);
      Object.assign(this, { music: new AudioContext(), environment: new AudioContext(), interface: new AudioContext() });
      this.locked = false;
      resolve();
    };
    for (const gesture of GESTURES) document.addEventListener(gesture, onGesture, true);
  });

  get context(): AudioContext {
    return this.music;
  }
}
