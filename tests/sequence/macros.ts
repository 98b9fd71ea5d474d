/**
 * Macros as GMs write them for Sequencer. Each has what two clients must show after so many ms: a colour and where its middle is.
 * `token` stands at 50, 150 and is black; `target` stands at 350, 150.
 */
export const MACROS: {
  name: string;
  code: string;
  by?: "player1";
  shows: [ms: number, color?: string, x?: number, y?: number][];
}[] = [
  {
    name: "a ranged spell, chosen by range",
    code: `await new Sequence({moduleName: "Spells", softFail: true})
      .effect().file("pack.bolt.red").atLocation(token).stretchTo(target).randomizeMirrorY().waitUntilFinished(-100)
      .effect().file("pack.burst.blue").atLocation(target).scaleToObject(0.8).randomRotation().fadeOut(100)
      .play()`,
    shows: [[100, "red", 200, 150], [500, "blue", 350, 150], [1000]],
  },
  {
    name: "a player's arrow that hits",
    by: "player1",
    code: `new Sequence().effect("pack.bolt.red").atLocation(token).stretchTo(target).missed(false).playbackRate(2).play()`,
    shows: [[100, "red", 200, 150], [300]],
  },
  {
    name: "three darts",
    code: `new Sequence().effect().file("pack.bolt").atLocation(token).stretchTo(target, {randomOffset: 0.05}).repeats(3, 200, 220).play()`,
    shows: [[100, "red", 200, 150], [700, "red", 200, 150], [1000]],
  },
  {
    name: "a lasting aura of two layers",
    code: `await new Sequence()
      .effect().file("pack.burst.blue").attachTo(token, {bindAlpha: false}).scaleToObject(0.9).persist().name(\`Ward-\${token.id}\`).fadeIn(100).fadeOut(100)
      .effect().file("chain/green.png").attachTo(token).zIndex(1).persist().name(\`Ward-\${token.id}\`)
        .loopProperty("sprite", "rotation", {from: 0, to: 360, duration: 2000})
      .play()`,
    shows: [
      [200, "blue", 50, 150],
      [1200, "green", 50, 150],
    ],
  },
  {
    name: "a player's aura that is switched off by name",
    by: "player1",
    code: `await new Sequence().effect("chain/green.png").attachTo(token).persist().name("Rage").origin("rage").scaleOut(0, 100).wait(300)
      .thenDo(() => Sequencer.EffectManager.getEffects({name: "Rage", object: token}).length && Sequencer.EffectManager.endEffects({origin: "rage", object: token}))
      .play()`,
    shows: [[200, "green", 50, 150], [700]],
  },
  {
    name: "a teleport",
    code: `const position = {x: 250, y: 50};
      await new Sequence()
        .effect().file("pack.burst.blue").atLocation(token).scaleToObject(0.9).waitUntilFinished(-100)
        .animation().on(token).opacity(0)
        .animation().on(token).teleportTo(position).snapToGrid().offset({x: -1, y: -1}).waitUntilFinished(100)
        .effect().file("chain/red.png").atLocation(token).duration(600)
        .animation().delay(100).on(token).fadeIn(100)
        .play()`,
    shows: [[100, "blue", 50, 150], [800, "red", 250, 50], [1400]],
  },
  {
    name: "a dash with after-images",
    code: `await token.document.update({"texture.src": "chain/green.png", alpha: 0});
      const sequence = new Sequence();
      for (let step = 0; step < 3; step++)
        sequence.effect().copySprite(token).scale(0.4).spriteOffset({x: step}, {gridUnits: true}).delay(step * 100).duration(600).belowTokens()
          .filter("Blur", {blurX: 2, blurY: 0}).fadeOut(100);
      await sequence.play()`,
    shows: [[400, "green", 150, 150], [1000]],
  },
  {
    name: "a template blast",
    code: `const [template] = await canvas.scene.createEmbeddedDocuments("MeasuredTemplate", [{t: "circle", x: 200, y: 150, distance: 2.5}]);
      await new Sequence().wait(100).thenDo(() => template.delete())
        .effect().file("pack.burst.blue").atLocation(template, {cacheLocation: true}).scaleToObject().duration(600).aboveLighting().play()`,
    shows: [[400, "blue", 200, 150], [1000]],
  },
  {
    name: "a breath along a cone",
    code: `const [cone] = await canvas.scene.createEmbeddedDocuments("MeasuredTemplate", [{t: "cone", x: 100, y: 50, distance: 10, angle: 53, direction: 0}]);
      new Sequence().effect().file("pack.bolt.red").atLocation(cone).stretchTo(cone).duration(600).play()`,
    shows: [[300, "red", 200, 50], [900]],
  },
  {
    name: "a zone that ends with its template",
    code: `const [zone] = await canvas.scene.createEmbeddedDocuments("MeasuredTemplate", [{t: "circle", x: 200, y: 150, distance: 3}]);
      await new Sequence().effect().file("pack.burst.blue").attachTo(zone).scaleToObject().mask().belowTiles().persist().opacity(0.9)
        .wait(500).thenDo(() => zone.delete()).play()`,
    shows: [[400, "blue", 200, 150], [1000]],
  },
  {
    name: "a tether",
    code: `new Sequence().effect().file("pack.bolt.red").attachTo(token).stretchTo(target, {attachTo: true}).persist().name("Tether")
      .wait(200).animation().on(target).teleportTo({x: 100, y: 100}).play()`,
    shows: [
      [100, "red", 200, 150],
      [600, "red", 100, 150],
    ],
  },
  {
    name: "a mark that is tied to a document",
    code: `const actor = await Actor.create({name: "Curse", type: "npc"});
      await new Sequence().effect().file("chain/white.png").tint("#ff0000").attachTo(target).persist().tieToDocuments([actor]).private()
        .wait(400).thenDo(() => actor.delete()).play()`,
    shows: [[300, "red", 350, 150], [900]],
  },
  {
    name: "a thrown flask",
    code: `new Sequence().effect().file("chain/green.png").size(0.2, {gridUnits: true}).atLocation(token).moveTowards(target, {ease: "linear"}).moveSpeed(500).rotateIn(360, 300)
      .waitUntilFinished().effect().file("pack.burst").atLocation(target).scaleIn(0, 100, {ease: "easeOutCubic"}).play()`,
    shows: [
      [300, "green", 200, 150],
      [800, "blue", 350, 150],
    ],
  },
  {
    name: "a melee swing",
    code: `new Sequence().effect().file("chain/red.png").atLocation(token).rotateTowards(target).spriteOffset({x: 0.5}, {gridUnits: true})
      .mirrorY(token.x > target.x).duration(300).zIndex(2).canvasPan().delay(400).shake({duration: 100, strength: 2, rotation: false}).play()`,
    shows: [[100, "red", 120, 150], [1600]],
  },
  {
    name: "a recoloured heal",
    code: `const color = "blue"; new Sequence().effect().file("pack.burst.{{color}}").setMustache({color}).atLocation(target).size(0.6, {gridUnits: true})
      .filter("ColorMatrix", {hue: -120, saturate: 0}).startTime(100).play()`,
    shows: [[100, "green", 350, 150], [500]],
  },
  {
    name: "a token that glows",
    code: `new Sequence().effect().from(target).attachTo(target).scale(0.6).filter("Glow", {color: 0x00ff00, distance: 10, outerStrength: 6, knockout: true}).duration(400).play()`,
    shows: [[100, "green", 350, 150], [600]],
  },
  {
    name: "floating words",
    code: `new Sequence().effect().atLocation(token, {offset: {x: 1.5}, gridUnits: true}).text("HOH", {fill: "#00ff00", fontSize: 24}).duration(600)
      .animateProperty("sprite", "position.y", {from: 0, to: -0.5, duration: 200, gridUnits: true, ease: "easeOutQuint"}).xray().play()`,
    shows: [[400, "green", 200, 100], [800]],
  },
  {
    name: "a drawn ring of range",
    code: `new Sequence().effect().atLocation({x: 200, y: 150}).duration(500).elevation(1)
      .shape("circle", {radius: 0.8, gridUnits: true, lineSize: 6, lineColor: "#0000ff", name: "ring"})
      .loopProperty("shapes.ring", "scale.x", {from: 0.9, to: 1.1, duration: 200, pingPong: true}).play()`,
    shows: [[200, "blue", 200, 150], [700]],
  },
  {
    name: "a banner across the screen, after preloading",
    code: `await Sequencer.Preloader.preloadForClients(["pack.burst", "chain/red.png"], false);
      new Sequence().effect().file("chain/red.png").screenSpace().screenSpaceAnchor({x: 0.5, y: 0.2}).screenSpaceScale({fitX: true}).duration(800).play()`,
    shows: [[500, "red", 200, 60], [1500]],
  },
  {
    name: "a spell of parts, with one of our own",
    code: `const cast = new Sequence().effect("chain/green.png").atLocation(token).duration(200).waitUntilFinished();
      await new Sequence().addSequence(cast).effect("pack.bolt.red").atLocation(token).stretchTo(target).playIf(() => Boolean(target)).waitUntilFinished()
        .vfx({components: {dot: {type: "sprite", texture: "chain/blue.png", position: {reference: "target"}}}}, {target}).play()`,
    shows: [
      [100, "green", 50, 150],
      [400, "red", 200, 150],
      [900, "blue", 350, 150],
    ],
  },
];
