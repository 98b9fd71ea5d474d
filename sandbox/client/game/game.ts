import { io } from "socket.io-client";
import { USERS, type Manifest, type UserKey } from "../../common/protocol";
import { AudioHelper } from "../audio/helper";
import { Collection } from "../collection";
import type { Actor, Item } from "../documents/actor";
import type { ChatMessage } from "../documents/chat-message";
import type { Setting } from "../documents/classes";
import type { Macro } from "../documents/macro";
import type { Scene } from "../documents/scene";
import { Users, type User } from "../documents/user";
import { isV14, options } from "../options";
import { Localization } from "./i18n";
import { ClientKeybindings } from "./keybindings";
import { ClientSettings } from "./settings";
import { VideoHelper } from "./video";

class Scenes extends Collection<Scene> {
  get active(): Scene | undefined {
    return this.find((scene) => scene.active);
  }

  get viewed(): Scene | undefined {
    return this.find((scene) => scene.isView);
  }

  get current(): Scene | undefined {
    return canvas.ready ? this.viewed : this.active;
  }
}

/** The server's clock starts with the server, so it is nothing like `Date.now()`. It runs under the manual clock too. */
class GameTime {
  readonly worldTime = 0;
  private offsetMS = 0;

  get serverTime(): number {
    return performance.now() + this.offsetMS;
  }

  async sync(): Promise<this> {
    const sentAt = performance.now();
    const serverTime: number = await game.socket.emitWithAck("time");
    this.offsetMS = serverTime - (sentAt + performance.now()) / 2;
    return this;
  }
}

export class Game {
  readonly release = { generation: options.version, build: isV14 ? 366 : 345 };
  readonly version = `${this.release.generation}.${this.release.build}`;
  readonly view = "game";
  readonly world = { id: options.world, title: options.world };
  readonly system = { id: options.system };
  readonly userId: string = USERS[options.user as UserKey]?._id;
  readonly modules = new Collection<Manifest & { active: boolean }>();
  readonly settings = new ClientSettings();
  readonly keybindings = new ClientKeybindings();
  readonly i18n = new Localization();
  readonly time = new GameTime();
  readonly audio = new AudioHelper();
  readonly clipboard = { copyPlainText: (text: string) => navigator.clipboard.writeText(text) };
  readonly video = new VideoHelper();
  readonly socket = io({
    path: new URL("socket.io", document.baseURI).pathname,
    auth: { user: options.user, world: options.world },
    transports: ["websocket"],
    autoConnect: false,
    reconnection: false,
  });
  readonly worldSettings = new Collection<Setting>();
  ready = false;
  paused = false;

  // As in Foundry, these do not exist before `setup`.
  declare users: Users;
  declare scenes: Scenes;
  declare actors: Collection<Actor>;
  declare items: Collection<Item>;
  declare messages: Collection<ChatMessage>;
  declare macros: Collection<Macro>;

  get user(): User {
    return this.users?.get(this.userId) ?? null!;
  }

  get canvas() {
    return canvas;
  }

  createCollections(): void {
    Object.assign(this, { users: new Users(), scenes: new Scenes() });
    for (const name of ["actors", "items", "macros", "messages"]) Reflect.set(this, name, new Collection());
  }
}
