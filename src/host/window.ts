import { foundryGlobals, MODULE_ID } from "./globals";

interface Application {
  readonly element: HTMLElement;
  readonly rendered: boolean;
  readonly minimized: boolean;
  render(options: object): Promise<unknown>;
  close(options?: object): Promise<unknown>;
  maximize(): Promise<void>;
  bringToFront(): void;
  _onRender(context: object, options: object): Promise<void>;
  _onClose(options: object): void;
}

type ApplicationClass = new () => Application;

const host = foundryGlobals<{
  foundry: {
    applications: {
      api: { ApplicationV2: ApplicationClass; HandlebarsApplicationMixin: (base: ApplicationClass) => ApplicationClass };
    };
  };
}>();

const WIDTH = 600;

export interface WindowContent {
  /** Runs whenever Foundry has drawn the template anew, which other modules may ask for at any time. */
  mount: (element: HTMLElement) => void;
  mayClose: () => Promise<boolean>;
  closed: () => void;
}

/** Defines the studio's window, and gives the function that opens it or brings it to the front. */
export function defineStudioWindow(content: WindowContent): () => Promise<void> {
  const { ApplicationV2, HandlebarsApplicationMixin } = host.foundry.applications.api;
  const isLow = innerHeight < 800;

  class VFXStudio extends HandlebarsApplicationMixin(ApplicationV2) {
    static DEFAULT_OPTIONS = {
      id: `${MODULE_ID}-studio`,
      classes: ["vfx-studio"],
      window: { title: "VFXTOOLKIT.Studio.Title", icon: "fa-solid fa-wand-sparkles", resizable: true },
      // At the side, since previews play on the map.
      position: {
        left: Math.max(0, Math.min(120, innerWidth - WIDTH)),
        top: isLow ? 8 : 40,
        width: Math.min(WIDTH, innerWidth),
        height: Math.max(420, Math.min(860, innerHeight - (isLow ? 80 : 130))),
      },
    };

    static PARTS = { studio: { template: `modules/${MODULE_ID}/templates/studio.hbs` } };

    #closing?: Promise<unknown>;

    override async _onRender(context: object, options: object): Promise<void> {
      await super._onRender(context, options);
      content.mount(this.element);
    }

    /** Escape closes every window, this one's question too, so a close may be asked for while one is being decided. */
    override close(options?: object): Promise<unknown> {
      return (this.#closing ??= content
        .mayClose()
        .then((may) => (may ? super.close(options) : this))
        .finally(() => (this.#closing = undefined)));
    }

    override _onClose(options: object): void {
      super._onClose(options);
      content.closed();
    }
  }

  const application = new VFXStudio();
  return async () => {
    if (!application.rendered) await application.render({ force: true });
    else if (application.minimized) await application.maximize();
    application.bringToFront();
  };
}
