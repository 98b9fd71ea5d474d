/**
 * A small game system as one is written for Foundry V14, with only the class names swapped. It runs in the page before
 * the module, and leaves itself in `globalThis.runes`.
 */
export function runesSystem() {
  Hooks.once("vfx-toolkit.init", setUp);

  function setUp() {
    const { ArrayField, EmbeddedDataField, NumberField, ObjectField, SchemaField, StringField } = foundry.data.fields;
    const { VFXReferenceField, VFXReferenceObjectField, VFXPointField, VFXPointSourcePolygonField, VFXPositionField } =
      VFXToolkit.fields;
    const number = (initial?) => new NumberField({ required: true, nullable: false, initial });

    /** Looks its value up by itself. */
    class HeldField extends VFXReferenceField {
      constructor() {
        super(new ObjectField({ required: false, nullable: true, initial: null }), { nullable: true, initial: null });
      }

      static holds(value) {
        return typeof value === "object" && value !== null && !this.isReference(value);
      }

      _cleanType(value, ...more) {
        return HeldField.holds(value) ? value : super._cleanType(value, ...more);
      }

      _validateType(value, ...more) {
        return HeldField.holds(value) ? undefined : super._validateType(value, ...more);
      }

      initialize(value, ...more) {
        return HeldField.holds(value) ? value : super.initialize(value, ...more);
      }

      resolve(value, references) {
        runes.asked.push(value.reference);
        return value.property
          ? foundry.utils.getProperty(references[value.reference], value.property)
          : references[value.reference];
      }
    }

    class Circle extends foundry.abstract.DataModel {
      static defineSchema() {
        return { type: new StringField({ initial: "circle" }), x: number(0), y: number(0), radius: number(4) };
      }
    }

    class RuneBolt extends VFXToolkit.VFXComponent {
      static TYPE = "runeBolt";

      static defineSchema() {
        const spot = new SchemaField({ x: number(), y: number(), elevation: number(0), sort: number(0) });
        return {
          ...super.defineSchema(),
          caster: new HeldField(),
          path: new ArrayField(new VFXReferenceObjectField(spot), { min: 2 }),
          flight: new SchemaField({ duration: number(400), texture: new StringField({ required: true, blank: false }) }),
          marks: new ArrayField(
            new SchemaField({ on: new VFXReferenceField(new ObjectField()), rate: new VFXReferenceField(number(100)) }),
          ),
          witnesses: new ArrayField(new HeldField()),
          reach: new HeldField(),
          seed: new NumberField({ initial: null }),
          chime: new SchemaField(
            { src: new StringField({ required: true, blank: false }) },
            { required: false, nullable: true, initial: null },
          ),
          rest: new VFXPositionField({ required: false, nullable: true, initial: null }),
          wobble: new VFXPointField({ initial: { x: 0, y: 0 } }),
          zone: new EmbeddedDataField(Circle),
          walls: new VFXPointSourcePolygonField(),
        };
      }

      static migrateData(source) {
        if (source.image) source.flight = { ...source.flight, texture: source.image };
        delete source.image;
        return super.migrateData(source);
      }

      static validateJoint({ flight, marks }) {
        if (marks.length && flight.duration === 0) throw new Error("Marks need a flight.");
      }

      generators = [];
      state = {};

      async _load() {
        this.assetPaths.add(this.flight.texture);
      }

      async _draw() {
        runes.drawn = this;
        const { duration } = this.flight;
        const texture = foundry.canvas.getTexture(this.flight.texture);
        const path = VFXToolkit.VFXPath.create("linear", this.path);
        const ease = VFXToolkit.utils.resolveEasing("linear", null);
        const bolt = this.addManagedDisplayObject(new VFXToolkit.VFXCanvasContainer());
        bolt.addChild(new foundry.canvas.primary.PrimarySpriteMesh(texture)).anchor.set(0.5);
        const progress = { t: 0 };
        const onRender = () => bolt.position.copyFrom(path.interpolatedPoint(ease(progress.t)));
        this.timeline.add(progress, { t: { from: 0, to: 1 }, duration, ease: "linear", onRender }, 0);
        this.timeline.call(() => (bolt.visible = false), duration);
        for (const { on, rate } of this.marks) this.#mark(on, rate, texture, duration);
      }

      #mark({ x, y }, spawnRate, texture, start) {
        const generator = new VFXToolkit.ParticleGenerator({
          ...{ mode: "effect", manual: false, count: null, initial: 3, spawnRate, lifetime: { min: 1000, max: null } },
          ...{
            textures: [texture],
            rotation: { spread: 0 },
            area: { type: "ring", x: 0, y: 0, radius: 4, innerWidth: 2, outerWidth: 2 },
          },
          ...{ pointSourceMask: this.reach ?? this.walls, fade: undefined },
        });
        generator.spawnArea = new Circle();
        generator.spawnArea.updateSource({ x, y });
        this.generators.push(generator);
        this.timeline.call(() => {
          generator.start();
          generator.particlesContainer.sortLayer = 750;
        }, start);
        this.timeline.add(generator, { spawnRate: { from: spawnRate, to: 0, duration: 600, ease: "linear" } }, start);
      }

      async _stop() {
        for (const generator of this.generators) generator.stop({ hard: true });
      }
    }

    CONFIG.Canvas.vfx.components[RuneBolt.TYPE] = RuneBolt;
    const runes = (globalThis.runes = {
      RuneBolt,
      Circle,
      asked: [],
      drawn: undefined,

      /** Fills in the references by walking the effect's schema. */
      resolve(effect, references) {
        const resolved = effect.schema.apply(function (value) {
          return this instanceof VFXReferenceField && VFXReferenceField.isReference(value)
            ? this.resolve(value, references)
            : value;
        }, effect._source);
        effect.updateSource(resolved);
      },
    });
  }
}
