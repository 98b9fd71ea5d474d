import { foundryGlobals, MODULE_ID } from "./globals";

interface Application {
  readonly rendered: boolean;
  readonly minimized: boolean;
  render(options: object): Promise<unknown>;
  close(): Promise<unknown>;
  maximize(): Promise<void>;
  bringToFront(): void;
  _onClose(options: object): void;
}

const host = foundryGlobals<{ foundry: { applications: { api: { ApplicationV2: new (options: object) => Application } } } }>();

export interface PanelOptions {
  id: string;
  /** A key below `VFXTOOLKIT`. */
  title: string;
  icon: string;
  width: number;
  /** The most that it takes at first. */
  height: number;
  /** Runs whenever Foundry draws the window anew, which other modules may ask for at any time. */
  mount(content: HTMLElement): void;
  closed(): void;
}

export interface PanelWindow {
  /** Opens it, or brings it to the front. */
  open(): Promise<void>;
  close(): Promise<unknown>;
}

/** A small window beside the scene controls, whose content the caller draws. */
export function definePanel(options: PanelOptions): PanelWindow {
  class VFXPanel extends host.foundry.applications.api.ApplicationV2 {
    _renderHTML(): Promise<void> {
      return Promise.resolve();
    }

    _replaceHTML(_result: unknown, content: HTMLElement): void {
      options.mount(content);
    }

    override _onClose(given: object): void {
      super._onClose(given);
      options.closed();
    }
  }

  const application = new VFXPanel({
    id: `${MODULE_ID}-${options.id}`,
    classes: ["vfx-panel"],
    window: { title: `VFXTOOLKIT.${options.title}`, icon: `fa-solid fa-${options.icon}`, resizable: true },
    position: { left: 104, top: 60, width: options.width, height: Math.max(300, Math.min(options.height, innerHeight - 140)) },
  });
  return {
    async open() {
      if (!application.rendered) await application.render({ force: true });
      else if (application.minimized) await application.maximize();
      application.bringToFront();
    },
    close: () => application.close(),
  };
}
