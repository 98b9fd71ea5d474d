import { foundryGlobals, MODULE_ID } from "./globals";

interface SettingOptions<Value> {
  scope: "client" | "world";
  default: Value;
  /** The key below `VFXTOOLKIT` that holds `Name` and `Hint`. Without it the setting is not listed. */
  label?: string;
  choices?: Record<string, string>;
  onChange?(): void;
}

const host = foundryGlobals<{
  game: {
    settings: {
      register(module: string, key: string, options: object): void;
      get(module: string, key: string): unknown;
      set(module: string, key: string, value: unknown): Promise<unknown>;
    };
  };
}>();

const TYPES: Record<string, unknown> = { number: Number, boolean: Boolean, string: String, object: Object };

const declared: Setting<unknown>[] = [];

/** A Foundry setting whose value is cached, since some are read every frame and Foundry parses JSON on each read. */
export class Setting<Value> {
  value: Value;

  constructor(
    readonly key: string,
    private readonly options: SettingOptions<Value>,
  ) {
    this.value = options.default;
    declared.push(this);
  }

  register(): void {
    const { label, ...options } = this.options;
    host.game.settings.register(MODULE_ID, this.key, {
      ...options,
      ...(label && { name: `VFXTOOLKIT.${label}.Name`, hint: `VFXTOOLKIT.${label}.Hint` }),
      config: label !== undefined,
      type: TYPES[typeof options.default],
      onChange: (value: Value) => {
        this.value = value;
        options.onChange?.();
      },
    });
  }

  read(): void {
    this.value = host.game.settings.get(MODULE_ID, this.key) as Value;
  }

  async set(value: Value): Promise<void> {
    await host.game.settings.set(MODULE_ID, this.key, value);
    this.read();
  }
}

/** For `init`. */
export function registerSettings(): void {
  for (const setting of declared) setting.register();
}

/** For `setup`, the first moment at which values can be read. */
export function readSettings(): void {
  for (const setting of declared) setting.read();
}
